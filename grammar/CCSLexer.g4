// The words of CCS with data, and of formulas. The same text reads differently in a
// process, an expression and a formula: N-1 is one name or a difference, and * starts a
// comment or multiplies. So each has a mode, and the parser says which is in force.
lexer grammar CCSLexer;

options { superClass = lexerBase; }

tokens {
    APPLIED, // the name of a prop, before its arguments

    // In timed CCS, the reader gives these types to a number or a name before a dot,
    // and to the parenthesis of an expression before one.
    DELAY, DELAY_OPEN
}

@members {
// A Context looks past the word that the lexer has just read. No word is reserved,
// and what follows tells a keyword from a name.
type Context interface {
    EndsAction(offset int) bool  // indices and values come next, if any, and then a dot
    EndsOperand(offset int) bool // no expression starts there

    // These are given the word's own offsets, in a formula.
    IsOperator(start, end int) bool // a formula follows, and the word is not defined as a variable
    IsApplied(start, end int) bool  // likewise, for an opening parenthesis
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

func (l *lexerBase) unlessVariable() {
    if !l.Context.IsOperator(l.TokenStartCharIndex, l.GetCharIndex()) {
        l.SetType(CCSLexerVARIABLE)
    }
}

func (l *lexerBase) unlessApplied() {
    if l.Context.IsApplied(l.TokenStartCharIndex, l.GetCharIndex()) {
        l.SetType(CCSLexerAPPLIED)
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

// No rule for a process takes these as they are. They let the reader tell the dialect that they belong to.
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
TEXT: '"' QUOTED* '"'; // only an action of pseuCo, in a formula, holds one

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

// No token that can start a formula can start an expression, so one tells them apart.
mode FORMULAS;

DEFINES: [mM] ([iI] [nN] | [aA] [xX]) [ \t]* '=';
FIXED: 'min' | 'max' | 'mu' | 'nu' | '\u03BC' | '\u00B5' | '\u03BD';
QUANTIFIER: 'forall' | 'exists' | '\u2200' | '\u2203';
TRUTH: 'tt' | 'ff' | 'deadlock' | 'livelock';
NEGATION: 'not' | '\u00AC';
BOTH: 'and' | '\u2227';
EITHER: 'or' | '\u2228';
IMPLIES: '=>' | '\u21D2';
TEMPORAL: [AE] [FG] {l.unlessVariable()};
VARIABLE: [A-Z] REST* {l.unlessApplied()};
ACTION: '\''? WORD | (WORD '?')? '"' QUOTED* '"' | '\u03B4';
OFFER: [!?] REST* | '?"' QUOTED* '"'; // what follows the index in an action of pseuCo
UNITS: [0-9]+;
EXCEPT: '-';
OPEN: '(';
BOX: '[';
LANGLE: '<' | '\u27E8';
RANGLE: '>' | '\u27E9';

F_SEMI: ';' -> type(SEMI);
F_DOT: '.' -> type(DOT);
F_COMMA: ',' -> type(COMMA);
F_RPAREN: ')' -> type(RPAREN);
F_RBRACKET: ']' -> type(RBRACKET);

F_COMMENT: ('*' | '//') ~[\n]* -> skip;
F_SPACE: BLANK+ -> skip;
F_OTHER: . -> type(OTHER);
