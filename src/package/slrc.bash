# Bash completion for slrc. It needs nothing from the bash-completion package.

# Prints the words that an option's value is made of. Fails if the value is a file name.
_slrc_values() {
    case $1 in
    --lr) echo auto lr0 slr lalr ielr canonical-lr ;;
    --show) echo grammar sets states table ll1 class prt json dot html ;;
    --notation) echo y bnf ebnf grm ;;
    --color) echo always never auto ;;
    -L | --language) echo c ;;
    -f | --feature) echo caret no-caret syntax-only ;;
    -r | --report) echo states itemsets lookaheads solved counterexamples all none ;;
    -W | --warnings)
        echo all everything none error no-error
        "$2" --help | sed -n '/^Categories/,/^  *all,/s/^  [*+ ] \([a-z-]*\)  .*/\1 no-\1/p'
        ;;
    --max-states | --sentences | --seed | --start | --try | -p | --name-prefix) ;;
    -D | --define | -F | --force-define) ;;
    *) return 1 ;;
    esac
}

_slrc() {
    local program=$1 word=$2 option=$3 lead='' values
    # Bash parts --option=value into three words.
    if [[ $option == = || ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
        word=${word#=}
    elif [[ $word == -[Wfr]* ]]; then
        option=${word:0:2} lead=${word:0:2} word=${word:2}
    elif [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$("$program" --help |
            grep -E '^ +-' | grep -oE -- '--[a-z][a-z-]*=?')" -- "$word")
        [[ ${COMPREPLY[*]} == *= ]] && compopt -o nospace 2>/dev/null
        return
    elif [[ $option =~ ^(-W|--warnings|-f|--feature|--color)$ ]]; then
        option='' # an optional value is never a word of its own
    fi

    COMPREPLY=()
    if values=$(_slrc_values "$option" "$program"); then
        [[ $word == *,* ]] && lead+=${word%,*},
        mapfile -t COMPREPLY < <(compgen -P "$lead" -W "$values" -- "${word##*,}")
    else
        compopt -o default 2>/dev/null
    fi
}

complete -F _slrc slrc
