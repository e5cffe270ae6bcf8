#compdef dualize
# Zsh completion for dualize. Commands, options and their values are read from its --help.

local program=${~words[1]} line name value
local -a entries match mbegin mend

if ((CURRENT == 2)); then
    for line in ${(f)"$($program --help 2> /dev/null)"}; do
        [[ $line =~ '^  ([a-z]+)  +(.*)' ]] && entries+=("$match[1]:$match[2]")
    done
    _describe command entries
    return
fi

local help=$($program $words[2] --help 2> /dev/null)
# An explanation that has a line of its own is joined to its option.
for line in ${(f)${help//$'\n'        /  }}; do
    [[ $line =~ '^  (-(.), )?(--[a-z-]+)( ([^ ]+))?  +(.*)' ]] || continue
    case $match[5] in
        '') value= ;;
        *'|'*) value=":value:(${match[5]//|/ })" ;;
        FILE | OUT | MODEL) value=:file:_files ;;
        *) value=":$match[5]: " ;;
    esac
    for name in $match[3] ${match[2]:+-$match[2]}; do
        entries+=("${name}[${match[6]//[][:\\]/}]$value")
    done
done
if [[ $help == *'-R DIR NAME'* ]]; then
    entries+=('*'{-R,-Q}'[have coqc read Coq files]:folder:_files -/:name: ')
fi
shift words
((CURRENT--))
_arguments -S $entries '*:file:_files'
