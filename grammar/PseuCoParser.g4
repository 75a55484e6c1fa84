// pseuCo's value-passing CCS. The reader calls the rule of one statement at a time, and
// sees that a definition is followed by a line break.
//
// Chains are loops, and whatever makes the parser recurse stands between Enter and Leave,
// which limit the depth. No choice between alternatives may depend on a token that comes
// after a change of the lexer's mode.
parser grammar PseuCoParser;

options { tokenVocab = PseuCoLexer; superClass = base; }

@members {
// A Driver follows the parser's place.
type Driver interface {
    Enter()
    Leave()
    EndAction()

    // An expression lies between these. It is enclosed if it stands in brackets.
    BeginValues(enclosed bool)
    EndValues()
}

type base struct {
    *antlr.BaseParser
    Driver
}
}

// A file is definitions and ranges, and then the sequence that is its main process.
statement: (definition | rangeDefinition | sequence) EOF;

definition: NAME (LBRACKET parameter (COMMA parameter)* RBRACKET)? ASSIGN sequence;
parameter: WORD (COLON domain)?;
rangeDefinition: RANGE NAME ASSIGN domain;
domain: NAME | INTERVAL | LENGTHS;

// Processes, the loosest first.

sequence: parallel (SEMI parallel)*;
parallel: choice (BAR choice)*;
choice: restricted (PLUS restricted)*;
restricted: prefixed restriction?;
restriction: BACKSLASH LBRACE ((STAR | WORD | TAU) (COMMA (WORD | TAU))*)? RBRACE;
prefixed: action (DOT action)* (DOT atom)? | atom;
atom
    : NUMBER
    | call
    | LPAREN {p.Enter()} sequence RPAREN {p.Leave()}
    | WHEN (LPAREN | INDEX) {p.Enter()} enclosed prefixed {p.Leave()}
    ;
call: NAME (LBRACKET {p.BeginValues(true)} expression (COMMA expression)* RBRACKET {p.EndValues()})?;

action: (WORD | TAU) index? (SEND | RECEIVE | output | input)? {p.EndAction()};
index: INDEX {p.BeginValues(true)} expression? RPAREN {p.EndValues()};
output: SENDS {p.BeginValues(false)} expression {p.EndValues()};
input: RECEIVES (parameter | LPAREN enclosed);
enclosed: {p.BeginValues(true)} expression RPAREN {p.EndValues()};

// Expressions, the loosest first.

expression: conjunction (OR conjunction)*;
conjunction: equality (AND equality)*;
equality: order (EQUALITY order)*;
order: concatenation (ORDER concatenation)*;
concatenation: sum (JOIN sum)*;
sum: product ((ADD | MINUS) product)*;
product: operand (TIMES operand)*;
operand
    : MINUS? INTEGER
    | BOOLEAN
    | STRING
    | VARIABLE
    | NOT {p.Enter()} operand {p.Leave()}
    | OPEN {p.Enter()} enclosed {p.Leave()}
    ;
