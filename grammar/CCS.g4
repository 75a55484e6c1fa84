// CCS as CAAL and the Concurrency Workbench write it. CWB-NC has the same forms,
// but its restriction covers the prefixes too; the builder sees to that.
//
// The reader calls definition and setDefinition one statement at a time, so it
// can go on after a mistake. The actions build the syntax tree, and ANTLR builds
// no parse tree, which would take several times the memory. Chains are loops:
// only parentheses make the parser recurse.
grammar CCS;

options { superClass = base; }

@parser::members {
// A Builder hears of each construct once it has been read. Choice, Parallel and
// Prefixed take all that has come since the matching Begin.
type Builder interface {
    Begin()
    Choice()
    Parallel()
    Prefixed()
    Action(label antlr.Token)
    Nil(word antlr.Token)
    Call(name antlr.Token)
    Label(label antlr.Token)
    Change(oldLabel, newLabel antlr.Token)
    Restriction(sign antlr.Token)
    SetRestriction(sign, set antlr.Token)
    Relabelling(sign antlr.Token)
}

type base struct {
    *antlr.BaseParser
    Tree Builder
}
}

model: (definition | setDefinition | SEMI)* EOF;

definition: (AGENT | PROC)? NAME EQUALS choice;
setDefinition: SET NAME EQUALS labelSet;

choice: {p.Tree.Begin()} parallel (PLUS parallel)* {p.Tree.Choice()};
parallel: {p.Tree.Begin()} prefixed (BAR prefixed)* {p.Tree.Parallel()};
prefixed
    :                                                            {p.Tree.Begin()}
      ( word=(LABEL | COLABEL | AGENT | PROC | SET | NIL) DOT    {p.Tree.Action($word)}
      )*
      ( word=(ZERO | NIL)                                        {p.Tree.Nil($word)}
      | word=NAME                                                {p.Tree.Call($word)}
      | LPAREN choice RPAREN
      )
      (restriction | relabelling)*                               {p.Tree.Prefixed()}
    ;

restriction
    : BACKSLASH
      ( (labelSet | member)    {p.Tree.Restriction($start)}
      | NAME                   {p.Tree.SetRestriction($start, $NAME)}
      )
    ;
labelSet: LBRACE (member (COMMA member)*)? RBRACE;
member: label {p.Tree.Label($start)};

relabelling: LBRACKET change (COMMA change)* RBRACKET {p.Tree.Relabelling($start)};
change: to=label SLASH from=label {p.Tree.Change($from.start, $to.start)};

label: LABEL | AGENT | PROC | SET | NIL;

AGENT: 'agent';
PROC: 'proc';
SET: 'set';
NIL: 'nil';
NAME: [A-Z] REST*;
LABEL: WORD;
COLABEL: '\'' WORD;
ZERO: '0';
EQUALS: '=';
SEMI: ';';
PLUS: '+';
BAR: '|';
DOT: '.';
COMMA: ',';
SLASH: '/';
BACKSLASH: '\\';
LPAREN: '(';
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

// No rule takes these. They let the reader name the dialect that they belong to.
NUMBER: [0-9]+;
ASSIGN: ':=';

// Only Workbench commands hold strings. Neither kind goes past its line.
STRING: '"' QUOTED* '"';
OPENSTRING: '"' QUOTED*;

COMMENT: '*' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;

fragment QUOTED: ~["\\\n] | '\\' ~[\n];
fragment WORD: [a-z] REST* | '\u03C4';
fragment REST: [A-Za-z0-9_'?!#^\-];
