/**
 * The scripts ask `sage complete` at each Tab, so they know the plugins of whichever project the
 * shell is in. It answers with `files` or `words`, then a line `WORD<tab>DESCRIPTION` for each
 * word. Where it fails, as in a project whose config is broken, they offer the commands that
 * there were when the script was printed.
 */

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

function bash(ask: string, commands: string): string {
  // Bash splits a word at "=" and ":", so the words are taken from the line itself.
  return `_sage() {
  local words answer line current kept
  line=\${COMP_LINE:0:COMP_POINT}
  read -a words <<<"$line"
  [[ $line == *[!\\\\][[:space:]] ]] && words+=("")
  ((\${#words[@]} > 1)) || words=("\${COMP_WORDS[@]:0:COMP_CWORD+1}")
  current=\${words[\${#words[@]} - 1]}
  kept=\${current%"\${current##*[=:]}"}
  COMPREPLY=()
  if ! answer=$(${ask} "\${words[@]:1}" 2>/dev/null); then
    ((COMP_CWORD == 1)) && COMPREPLY=($(compgen -W '${commands}' -- "$current"))
    return 0
  fi
  {
    read -r line
    [[ $line == files ]] && compopt -o default 2>/dev/null
    while IFS=$'\\t' read -r line _; do COMPREPLY+=("\${line#"$kept"}"); done
  } <<<"$answer"
  return 0
}
complete -F _sage sage
`;
}

function zsh(ask: string, commands: string): string {
  return `#compdef sage
_sage() {
  local answer
  local -a lines described
  if ! answer=$(${ask} "\${(@Q)words[2,CURRENT]}" 2>/dev/null); then
    ((CURRENT == 2)) && compadd -- ${commands}
    return
  fi
  lines=("\${(@f)answer}")
  described=("\${(@)\${(@)\${(@)lines[2,-1]//:/\\\\:}/%$'\\t'/}/$'\\t'/:}")
  ((\${#lines} > 1)) && _describe sage described && return
  [[ $lines[1] == files ]] || return
  compset -P '--*='
  _files
}
if [[ $funcstack[1] == _sage ]]; then
  _sage "$@"
else
  (($+functions[compdef])) || { autoload -Uz compinit && compinit }
  compdef _sage sage
fi
`;
}

function fish(ask: string, commands: string): string {
  return `function __sage_complete
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -l answer (${ask} $words[2..] "$current" 2>/dev/null)
    if test $status -ne 0
        test (count $words) -eq 1; and printf '%s\\n' ${commands}
        return
    end
    string join \\n -- $answer[2..]
    test "$answer[1]" = files; or return
    set -l flag (string match -r -- '^--[^=]*=' "$current")
    set -l path (string replace -r -- '^--[^=]*=' '' "$current")
    printf '%s\\n' "$flag"(__fish_complete_path "$path")
end
complete -c sage -e
complete -c sage -f -a '(__sage_complete)'
`;
}

/** Quotes a word in the one way that all three shells read alike. */
function quote(word: string): string {
  return `'${word.replace(/['\\]/g, "'\\$&'")}'`;
}

/** `sage` is the command line that starts the toolkit, and `commands` are the first words. */
export function completionScript(shell: Shell, sage: string[], commands: string[]): string {
  const plain = commands.filter((name) => /^[\p{L}\d_-]+$/u.test(name));
  return { bash, zsh, fish }[shell](`${sage.map(quote).join(" ")} complete --`, plain.join(" "));
}
