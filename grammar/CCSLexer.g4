// The words of CCS with data. The same text reads differently in a process and in
// an expression: N-1 is one name or a difference, and * starts a comment or
// multiplies. So each has a mode, and the parser says which is in force.
lexer grammar CCSLexer;

options { superClass = lexerBase; }

@members {
// A Context looks past the word that the lexer has just read. No word is reserved,
// and what follows tells a keyword from a name.
type Context interface {
    EndsAction(offset int) bool  // indices and values come next, if any, and then a dot
    EndsOperand(offset int) bool // no expression starts there
}

type lexerBase struct {
    *antlr.BaseLexer
    Context Context
}

func (l *lexerBase) unlessAction() {
    if l.Context.EndsAction(l.GetCharIndex()) {
        l.SetType(CCSLexerLABEL)
    }
}

func (l *lexerBase) unlessOperand() {
    if l.Context.EndsOperand(l.GetCharIndex()) {
        l.SetType(CCSLexerIDENTIFIER)
    }
}
}

AGENT: 'agent';
PROC: 'proc';
SET: 'set';
CONST: 'const';
TYPE: 'type';
FUN: 'fun';
NIL: 'nil' {l.unlessAction()};
IF: 'if' {l.unlessAction()};
SUM: 'sum' {l.unlessAction()};
PAR: 'par' {l.unlessAction()};
ELSE: 'else';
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

// No rule for a process takes these. They let the reader name the dialect that they belong to.
NUMBER: [0-9]+;
ASSIGN: ':=';

// Only Workbench commands hold strings. Neither kind goes past its line.
STRING: '"' QUOTED* '"';
OPENSTRING: '"' QUOTED*;

COMMENT: ('*' | '//') ~[\n]* -> skip;
SPACE: BLANK+ -> skip;
OTHER: .;

fragment BLANK: [ \t\n\f];
fragment QUOTED: ~["\\\n] | '\\' ~[\n];
fragment WORD: [a-z] REST* | '\u03C4';
fragment REST: [A-Za-z0-9_'?!#^\-];

mode VALUES;

WHEN: 'if' {l.unlessOperand()};
NOT: 'not' {l.unlessOperand()};
THEN: 'then';
OTHERWISE: 'else';
OR: 'or';
AND: 'and';
IN: 'in';
FOR: 'for';
BOOLEAN: 'true' | 'false';
IDENTIFIER: [A-Za-z_] [A-Za-z0-9_]* '\''*;
INTEGER: [0-9]+;
COMPARISON: '==' | '!=' | '<' | '<=' | '>' | '>=';
JOIN: '++';
RANGE: '..';
MINUS: '-';
TIMES: '*' | '/' | '%';
COLON: ':';

V_EQUALS: '=' -> type(EQUALS);
V_SEMI: ';' -> type(SEMI);
V_PLUS: '+' -> type(PLUS);
V_DOT: '.' -> type(DOT);
V_COMMA: ',' -> type(COMMA);
V_LPAREN: '(' -> type(LPAREN);
V_RPAREN: ')' -> type(RPAREN);
V_LBRACE: '{' -> type(LBRACE);
V_RBRACE: '}' -> type(RBRACE);
V_LBRACKET: '[' -> type(LBRACKET);
V_RBRACKET: ']' -> type(RBRACKET);

V_COMMENT: '//' ~[\n]* -> skip;
V_SPACE: BLANK+ -> skip;
V_OTHER: ('&&' | '||' | ':=' | .) -> type(OTHER);
