// The parameters of %parse-param, %lex-param and %param.
#ifndef SLRC_FRONT_PARAMETERS_H
#define SLRC_FRONT_PARAMETERS_H

#include "front/draft.h"

// Finds each declaration in the braces, and the name that it declares.
ParameterVec split_parameters(Draft *draft, Code code);

#endif
