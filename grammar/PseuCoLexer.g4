// The words of pseuCo's CCS. Processes and expressions each have a mode, and the parser says
// which is in force. pseuCo reads by backtracking, and blanks count in places. So what some
// signs are depends on the text around them, and a Context says.
lexer grammar PseuCoLexer;

options { superClass = lexerBase; }

tokens {
    WHEN,    // the word, before a parenthesis
    RANGE,   // the word, before a name
    INDEX,   // a parenthesis directly after a word
    SENDS,   // a ! that a value follows
    RECEIVES // a ? that a variable or a value follows
}

@members {
// A Context settles the tokens that their own text does not.
type Context interface {
    // Settle returns the type of the token that the lexer has read, or Skipped, and where it ends.
    Settle(tokenType, start, end int) (settledType, settledEnd int)
}

// Skipped is the type of a blank or a comment that counts for nothing.
const Skipped = antlr.LexerSkip

type lexerBase struct {
    *antlr.BaseLexer
    Context Context
}

func (l *lexerBase) settle(tokenType int) {
    tokenType, end := l.Context.Settle(tokenType, l.TokenStartCharIndex, l.GetCharIndex())
    l.SetType(tokenType)
    l.GetInputStream().Seek(end)
}
}

NAME: [A-Z] REST*;
WORD: [a-z_$] REST* {l.settle(PseuCoLexerWORD)};
TAU: '\u03C4';
NUMBER: [0-9]+;
INTERVAL: [0-9]+ '..' [0-9]+;
LENGTHS: '$'* '..' '$'*;
ASSIGN: ':=';
COLON: ':';
SEMI: ';';
BAR: '|';
PLUS: '+';
DOT: '.';
COMMA: ',';
STAR: '*';
BACKSLASH: '\\';
SEND: '!' {l.settle(PseuCoLexerSEND)};
RECEIVE: '?' {l.settle(PseuCoLexerRECEIVE)};
LPAREN: '(' {l.settle(PseuCoLexerLPAREN)};
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';

// These are their openings, and stay so if they are never closed. Comments nest.
STRING: '"' {l.settle(PseuCoLexerSTRING)};
COMMENT: '(*' {l.settle(PseuCoLexerCOMMENT)};

BLANK: ([ \t\n\f]+ | LINE_COMMENT) -> skip;
OTHER: .;

fragment REST: [A-Za-z0-9_$];
fragment LINE_COMMENT: ('//' | '#') ~[\n]*;

mode VALUES;

BOOLEAN: 'true' | 'false';
VARIABLE: [a-z_$] REST*;
INTEGER: [0-9]+;
OR: '||';
AND: '&&';
EQUALITY: '==' | '!=';
ORDER: '<' | '<=' | '>' | '>=';
JOIN: '^';
ADD: '+' {l.settle(PseuCoLexerADD)}; // or a choice, if it is outside brackets and no operand follows
MINUS: '-';
TIMES: '*' | '/' | '%';
NOT: '!';
OPEN: '(';

V_NAME: [A-Z] REST* -> type(NAME);
V_COMMA: ',' -> type(COMMA);
V_RPAREN: ')' -> type(RPAREN);
V_RBRACKET: ']' -> type(RBRACKET);
V_STRING: '"' {l.settle(PseuCoLexerSTRING)};

// Outside brackets, anything but spaces between two words ends the expression.
SPACE: ' '+ -> skip;
BREAK: ([\t\n\f] | LINE_COMMENT | '(*') {l.settle(PseuCoLexerBREAK)};
V_OTHER: . -> type(OTHER);
