// Weighted CCS, as WKTool writes it. Like CCS it is read a definition at a time,
// and its actions build the syntax tree.
grammar WCCS;

options { superClass = base; }

@parser::members {
// A Builder hears of each construct once it has been read. Choice, Parallel and
// Prefixed take all that has come since the matching Begin. Output and Weight
// belong to the last Action.
type Builder interface {
    Begin()
    Choice()
    Parallel()
    Prefixed()
    Action(label antlr.Token)
    Output()
    Weight(number antlr.Token)
    Proposition(name antlr.Token)
    Nil(word antlr.Token)
    Call(name antlr.Token)
    Label(label antlr.Token)
    LabelChange(oldLabel, newLabel antlr.Token)
    PropositionChange(oldName, newName antlr.Token)
    Restriction(sign antlr.Token)
    Relabelling(sign antlr.Token)
}

type base struct {
    *antlr.BaseParser
    Tree Builder
}
}

model: (definition | SEMI)* EOF;
definition: NAME ASSIGN choice;

choice: {p.Tree.Begin()} parallel (PLUS parallel)* {p.Tree.Choice()};
parallel: {p.Tree.Begin()} prefixed (BAR prefixed)* {p.Tree.Parallel()};
prefixed
    :                                  {p.Tree.Begin()}
      ( LANGLE word=NAME               {p.Tree.Action($word)}
        ( BANG                         {p.Tree.Output()}
        )?
        ( COMMA word=(ZERO | NUMBER)   {p.Tree.Weight($word)}
        )?
        RANGLE DOT
      | word=NAME COLON                {p.Tree.Proposition($word)}
      )*
      ( word=ZERO                      {p.Tree.Nil($word)}
      | word=NAME                      {p.Tree.Call($word)}
      | LPAREN choice RPAREN
      )
      (restriction | renaming)*        {p.Tree.Prefixed()}
    ;

restriction: BACKSLASH LBRACE (member (COMMA member)*)? RBRACE {p.Tree.Restriction($start)};
member: NAME {p.Tree.Label($start)};

renaming: LBRACKET (change (COMMA change)*)? RBRACKET {p.Tree.Relabelling($start)};
change
    : from=NAME
      ( ARROW to=NAME          {p.Tree.LabelChange($from, $to)}
      | DOUBLEARROW to=NAME    {p.Tree.PropositionChange($from, $to)}
      )
    ;

NAME: [A-Za-z] [A-Za-z0-9_]* | '\u03C4';
ZERO: '0';
NUMBER: [0-9]+;
ASSIGN: ':=';
ARROW: '->';
DOUBLEARROW: '=>';
COLON: ':';
SEMI: ';';
PLUS: '+';
BAR: '|';
BANG: '!';
DOT: '.';
COMMA: ',';
BACKSLASH: '\\';
LANGLE: '<';
RANGLE: '>';
LPAREN: '(';
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

COMMENT: '#' ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;
