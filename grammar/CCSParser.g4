// CCS as CAAL and the Concurrency Workbench write it, with data and formulas. CWB-NC has the same
// forms, but its restriction covers the prefixes too; the builder sees to that.
//
// The reader calls the rule of one statement at a time, so it can go on after a
// mistake. The actions build the syntax tree, and ANTLR builds no parse tree, which
// would take several times the memory. Chains are loops, and whatever makes the
// parser recurse stands between Enter and Leave, which limit the depth.
//
// values(), formulas() and processes() set the lexer's mode for the tokens that follow. No choice
// between alternatives may depend on a token that comes after such a change.
parser grammar CCSParser;

options { tokenVocab = CCSLexer; superClass = base; }

@members {
// A Builder hears of each construct once it has been read. Those that take a
// list, such as Choice or Apply, take all that has come since the matching Begin.
type Builder interface {
    Enter(first antlr.Token)
    Leave()
    Begin()
    ProcessBuilder
    ValueBuilder
    FormulaBuilder
}

// A ProcessBuilder hears of processes.
type ProcessBuilder interface {
    Choice()
    Parallel()
    Prefixed()
    Action(label antlr.Token)
    Message(label antlr.Token)
    Argument(equals, colon antlr.Token)
    Binder(keyword antlr.Token)
    Delay()
    Conditional(keyword, otherwise antlr.Token)
    Nil(word antlr.Token)
    Call(name antlr.Token)
    Instance(name antlr.Token)
    Channel(label antlr.Token)
    Change()
    Restriction(sign antlr.Token)
    SetRestriction(sign, set antlr.Token)
    Relabelling(sign antlr.Token)
}

// A ValueBuilder hears of expressions, and of the names that a declaration brings in.
type ValueBuilder interface {
    Declare(name antlr.Token)
    Literal(word antlr.Token)
    Amount(word antlr.Token)
    Identifier(name antlr.Token)
    Apply(name, closing antlr.Token)
    Parenthesised(opening, closing antlr.Token)
    Unary(operator antlr.Token)
    Binary(operator antlr.Token)
    Element(closing antlr.Token)
    Either(keyword antlr.Token)
    List(opening, closing antlr.Token)
    Comprehension(opening, closing antlr.Token)
}

// A FormulaBuilder hears of formulas.
type FormulaBuilder interface {
    Define(name, kind antlr.Token)
    Implication()
    Junction(all bool)
    Operated()
    Operator(word antlr.Token)
    Modality(opening, second, first antlr.Token)
    Pattern(label, closing, offer, offered antlr.Token)
    Text(quoted antlr.Token)
    Index()
    Units()
    Truth(word antlr.Token)
    Use(name antlr.Token)
    FixedPoint(keyword, variable antlr.Token)
    Quantified(keyword antlr.Token)

    // The arguments of a prop.
    BeginArguments(name antlr.Token)
    WantsValue() bool
    ValueArgument()
    FormulaArgument()
    Applied()
}

type base struct {
    *antlr.BaseParser
    Tree    Builder
    SetMode func(mode int)
}

func (p *base) values()    { p.SetMode(CCSLexerVALUES) }
func (p *base) formulas()  { p.SetMode(CCSLexerFORMULAS) }
func (p *base) processes() { p.SetMode(antlr.LexerDefaultMode) }

// argument sets the mode for what a prop takes next.
func (p *base) argument() {
    p.formulas()
    if p.Tree.WantsValue() {
        p.values()
    }
}
}

// The words prop, check, not and satisfies, and the relations, are labels to the lexer. The reader
// knows them, and calls the rules between them: a check has two of choice, or one and a formula.
model: (definition | setDefinition | declaration SEMI | LABEL prop SEMI | SEMI)* EOF;

definition: (AGENT | PROC)? NAME (LPAREN {p.values()} declaredList RPAREN {p.processes()})? EQUALS choice;
prop: propHead EQUALS {p.formulas()} formula;
propHead: NAME (LPAREN {p.values()} declaredList RPAREN {p.processes()})?;
setDefinition: SET NAME EQUALS channelSet;

declaration
    : CONST {p.values()} declared EQUALS expression
    | TYPE {p.values()} declared EQUALS (expression | LBRACE declaredList? RBRACE)
    | FUN {p.values()} declared LPAREN declaredList? RPAREN EQUALS expression
    ;
declaredList: declared (COMMA declared)*;
declared: identifier {p.Tree.Declare($start)};

// Processes.

choice: {p.Tree.Begin()} parallel (PLUS parallel)* {p.Tree.Choice()};
parallel: {p.Tree.Begin()} prefixed (BAR prefixed)* {p.Tree.Parallel()};
prefixed
    :                                                            {p.Tree.Begin()}
      ( word=(LABEL | COLABEL | AGENT | PROC | SET | CONST | TYPE | FUN | ELSE)
        ( DOT                                                    {p.Tree.Action($word)}
        | message DOT                                            {p.Tree.Message($word)}
        )
      | binder
      | delay
      )*
      ( conditional
      | ( word=(ZERO | NIL)                                      {p.Tree.Nil($word)}
        | word=NAME
          ( LPAREN {p.values(); p.Tree.Begin()} expressions
            RPAREN {p.processes()}                               {p.Tree.Instance($word)}
          |                                                      {p.Tree.Call($word)}
          )
        | LPAREN {p.Tree.Enter($LPAREN)} choice RPAREN           {p.Tree.Leave()}
        )
        (restriction | relabelling)*
      )                                                          {p.Tree.Prefixed()}
    ;

message: {p.Tree.Begin()} (index+ arguments? | arguments);
index: LBRACKET {p.values()} expression RBRACKET {p.processes()};
arguments: (LPAREN | DELAY_OPEN) {p.values()} argument (COMMA argument)* RPAREN {p.processes()};
argument: EQUALS? expression (COLON expression)? {p.Tree.Argument($EQUALS, $COLON)};

delay: duration DOT {p.Tree.Delay()};
duration
    : DELAY                                                      {p.Tree.Amount($start)}
    | DELAY_OPEN {p.values()} expression RPAREN {p.processes()}  {p.Tree.Parenthesised($start, $RPAREN)}
    ;

binder: (SUM | PAR) {p.values()} declared COLON expression DOT {p.processes(); p.Tree.Binder($start)};

// An else goes with the nearest if, since ANTLR takes an option when it can.
conditional
    : IF {p.Tree.Enter($IF); p.values()} expression THEN {p.processes()} prefixed (ELSE prefixed)?
      {p.Tree.Leave(); p.Tree.Conditional($IF, $ELSE)}
    ;

// Without braces a channel has no indices, since \ a[b/a] is a restriction and a relabelling.
restriction
    : BACKSLASH
      ( (channelSet | plainChannel)    {p.Tree.Restriction($start)}
      | NAME                           {p.Tree.SetRestriction($start, $NAME)}
      )
    ;
channelSet: LBRACE (channel (COMMA channel)*)? RBRACE;
plainChannel: {p.Tree.Begin()} label {p.Tree.Channel($start)};
channel: {p.Tree.Begin()} label index* {p.Tree.Channel($start)};

relabelling: LBRACKET change (COMMA change)* RBRACKET {p.Tree.Relabelling($start)};
change: channel SLASH channel {p.Tree.Change()};

label: LABEL | AGENT | PROC | SET | CONST | TYPE | FUN | IF | SUM | PAR | ELSE | NIL;

// Expressions, the tightest first.

expression
@init { p.Tree.Enter(p.GetCurrentToken()); defer p.Tree.Leave() }
    : operand
    | expression LBRACKET expression RBRACKET                    {p.Tree.Element($RBRACKET)}
    | operator=MINUS expression                                  {p.Tree.Unary($operator)}
    | expression operator=TIMES expression                       {p.Tree.Binary($operator)}
    | expression operator=(PLUS | MINUS) expression              {p.Tree.Binary($operator)}
    | expression operator=RANGE expression                       {p.Tree.Binary($operator)}
    | expression operator=JOIN expression                        {p.Tree.Binary($operator)}
    | expression operator=(COMPARISON | IN) expression           {p.Tree.Binary($operator)}
    | operator=NOT expression                                    {p.Tree.Unary($operator)}
    | expression operator=AND expression                         {p.Tree.Binary($operator)}
    | expression operator=OR expression                          {p.Tree.Binary($operator)}
    | WHEN expression THEN expression OTHERWISE expression       {p.Tree.Either($WHEN)}
    ;
expressions: expression (COMMA expression)*;

operand
    : (INTEGER | BOOLEAN)                                        {p.Tree.Literal($start)}
    | identifier
      ( LPAREN {p.Tree.Begin()} expressions? RPAREN              {p.Tree.Apply($start, $RPAREN)}
      |                                                          {p.Tree.Identifier($start)}
      )
    | LPAREN expression RPAREN                                   {p.Tree.Parenthesised($start, $RPAREN)}
    | list
    ;
list
    : LBRACKET {p.Tree.Begin()}
      ( RBRACKET                                                 {p.Tree.List($start, $RBRACKET)}
      | expression
        ( (COMMA expression)* RBRACKET                           {p.Tree.List($start, $RBRACKET)}
        | FOR declared COLON expression (WHEN expression)?
          RBRACKET                                               {p.Tree.Comprehension($start, $RBRACKET)}
        )
      )
    ;

// These keywords only ever follow an operand, so in the place of one they are names.
identifier: IDENTIFIER | IN | FOR | AND | OR | THEN | OTHERWISE;

// Formulas, the loosest first. CAAL's notation is a part of this one.

query: (equation SEMI?)* formula SEMI?;
equation: VARIABLE DEFINES formula {p.Tree.Define($VARIABLE, $DEFINES)};

// The body of a fixed point or a quantifier reaches as far as it can, since ANTLR repeats while it can.
formula: {p.Tree.Begin()} disjunction (IMPLIES disjunction)* {p.Tree.Implication()};
disjunction: {p.Tree.Begin()} conjunction (EITHER conjunction)* {p.Tree.Junction(false)};
conjunction: {p.Tree.Begin()} operated (BOTH operated)* {p.Tree.Junction(true)};
operated
    : {p.Tree.Begin()} (modality | word=(NEGATION | TEMPORAL) {p.Tree.Operator($word)})* atom {p.Tree.Operated()}
    ;
atom
    : TRUTH                                                      {p.Tree.Truth($start)}
    | VARIABLE                                                   {p.Tree.Use($start)}
    | {p.Tree.Enter(p.GetCurrentToken())} nested                 {p.Tree.Leave()}
    ;
nested
    : OPEN formula RPAREN
    | FIXED variable=(VARIABLE | TEMPORAL) DOT formula           {p.Tree.FixedPoint($start, $variable)}
    | QUANTIFIER {p.values()} declared COLON expression
      DOT {p.formulas()} formula                                 {p.Tree.Quantified($start)}
    | APPLIED OPEN {p.Tree.BeginArguments($start)}
      propArgument (COMMA propArgument)* RPAREN {p.formulas()}   {p.Tree.Applied()}
    ;
propArgument: {p.argument()} (expression {p.Tree.ValueArgument()} | formula {p.Tree.FormulaArgument()});

modality
    : ( LANGLE (listed=actions | second=LANGLE listed=actions RANGLE) RANGLE
      | BOX (listed=actions | second=BOX listed=actions RBRACKET) RBRACKET
      )                                                          {p.Tree.Modality($start, $second, $listed.start)}
    ;
actions: EXCEPT patterns? | patterns | units (COMMA units)?;
units
    : (UNITS | VARIABLE)                                         {p.Tree.Amount($start); p.Tree.Units()}
    | OPEN {p.values()} expression RPAREN {p.formulas()}         {p.Tree.Units()}
    ;
patterns: pattern (COMMA pattern)*;
pattern
    : (ACTION | FIXED | QUANTIFIER | TRUTH | NEGATION | BOTH | EITHER)
      (BOX {p.values()} expression RBRACKET {p.formulas(); p.Tree.Index()})*
      {p.Tree.Begin()} (OPEN {p.values()} (carried (COMMA carried)*)? RPAREN {p.formulas()})?
      (OFFER (offered=OPEN {p.values()} carried RPAREN {p.formulas()})?)?
      {p.Tree.Pattern($start, $RPAREN, $OFFER, $offered)}
    ;
carried: expression | TEXT {p.Tree.Text($TEXT)};
