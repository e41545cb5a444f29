// Cuts real text into tokens for --try, by the scanner's automaton and with the table as context.
#ifndef SLRC_SENTENCES_TEXT_TRIAL_H
#define SLRC_SENTENCES_TEXT_TRIAL_H

#include "scanner/tokenizer.h"
#include "sentences/trial.h"

// All spans are in the source's own text.
typedef struct {
    InputTokenVec tokens; // with a fault, the last is SYMBOL_UNDEFINED
    ScanFault fault;
    const char *mode_note;     // or NULL; of text that would be a token in another mode
    VEC(SkippedAction) doubts; // of each action that may steer, its first match before any error
} ScannedText;

// The bytes that the scanner would see. `offsets` lets in_source take a span of them to the source.
ScanText text_to_scan(Arena *arena, const Scanner *scanner, const Source *text,
                      const int **offsets);
Span in_source(const Source *source, const int *offsets, Span span);

// For a ScanContext whose parser is a Driver.
bool driver_fits(void *driver, SymbolId token);

ScannedText scan_text(Arena *arena, const Scanner *scanner, const Table *table, const Source *text);

// Warns of each doubt. The source of `diagnostics` is the text, here and below.
void report_doubts(Arena *arena, const Grammar *grammar, const ScannedText *scanned,
                   Diagnostics *diagnostics);

void report_text_fault(Arena *arena, ScanFault fault, Span span, Diagnostics *diagnostics);

// Reports the fault if the trial got as far as that, and returns whether it did.
bool report_scan_fault(Arena *arena, const ScannedText *scanned, const Trial *trial,
                       Diagnostics *diagnostics);

#endif
