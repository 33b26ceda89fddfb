# Bash completion for talweg. It asks the program itself, so it knows every option and your own styles.

_talweg_words() {
  local program=$1 command=$2 current=$3 previous=$4
  if [[ $previous == --style || $previous == --base ]]; then
    "$program" styles | awk '/^[^ ]/ { print $1 }'
  elif [[ $current == -* ]]; then
    "$program" ${command:+"$command"} --help | awk '/^  -/ { print $1 }' | grep -o -- '--[a-z-]*'
  elif [[ -z $command ]]; then
    "$program" --help | awk 'listed && /^  [a-z]/ { print $1 } /^Subcommands:/ { listed = 1 }'
  elif [[ $previous == --* ]]; then
    "$program" "$command" --help |
      awk -v option="$previous" '$1 == option && $2 ~ /^[a-z0-9|-]+$/ && gsub(/\|/, "\n", $2) { print $2 }'
  fi
}

_talweg() {
  local command='' word
  ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[1]} =~ ^[a-z]+$ ]] && command=${COMP_WORDS[1]}
  COMPREPLY=()
  # Not `compgen -W`, which would expand whatever a style's name holds.
  while IFS= read -r word; do
    [[ $word == "$2"* ]] && COMPREPLY+=("$(printf %q "$word")")
  done < <(_talweg_words "$1" "$command" "$2" "$3" 2>/dev/null)
  return 0
}

complete -o default -F _talweg talweg
