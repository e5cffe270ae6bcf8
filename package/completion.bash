# Bash completion for dualize. Commands, options and their values are read from its --help.

_dualize() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 help words
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $current == = ]]; then
        current=
    fi

    if ((COMP_CWORD == 1)) || [[ ${COMP_WORDS[1]} == help ]]; then
        words=$("$program" --help 2> /dev/null | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')
        [[ $current == -* ]] && words='--help --version'
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2> /dev/null)
        if [[ $current == -* ]]; then
            words=$(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p' <<< "$help")
        elif [[ $previous =~ ^--[a-z-]+$ ]]; then
            words=$(sed -n "s/^  \(-., \)\{0,1\}$previous \([a-z]*|[a-z|]*\).*/\2/p" <<< "$help")
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words//|/ }" -- "$current")
}

complete -o default -F _dualize dualize
