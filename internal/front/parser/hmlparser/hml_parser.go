// Code generated from HML.g4 by ANTLR 4.13.1. DO NOT EDIT.

package hmlparser // HML
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type HMLParser struct {
	*antlr.BaseParser
}

var HMLParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func hmlParserInit() {
	staticData := &HMLParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "'tt'", "'ff'", "'and'", "'or'", "", "", "", "", "'-'",
		"';'", "','", "'('", "')'", "", "", "'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "MIN", "MAX", "TT", "FF", "AND", "OR", "NAME", "LABEL", "COLABEL",
		"STRING", "ANY", "SEMI", "COMMA", "LPAREN", "RPAREN", "LANGLE", "RANGLE",
		"LBRACKET", "RBRACKET", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"query", "definition", "disjunction", "conjunction", "modal", "modality",
		"actions", "act",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 22, 100, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 1, 0, 1, 0, 3, 0, 19, 8, 0, 5, 0,
		21, 8, 0, 10, 0, 12, 0, 24, 9, 0, 1, 0, 1, 0, 3, 0, 28, 8, 0, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 5, 2, 37, 8, 2, 10, 2, 12, 2, 40, 9, 2,
		1, 3, 1, 3, 1, 3, 5, 3, 45, 8, 3, 10, 3, 12, 3, 48, 9, 3, 1, 4, 5, 4, 51,
		8, 4, 10, 4, 12, 4, 54, 9, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4,
		3, 4, 63, 8, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 71, 8, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 81, 8, 5, 1, 5, 1, 5,
		3, 5, 85, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 91, 8, 6, 10, 6, 12, 6, 94,
		9, 6, 3, 6, 96, 8, 6, 1, 7, 1, 7, 1, 7, 0, 0, 8, 0, 2, 4, 6, 8, 10, 12,
		14, 0, 2, 1, 0, 1, 2, 2, 0, 3, 6, 8, 10, 105, 0, 22, 1, 0, 0, 0, 2, 29,
		1, 0, 0, 0, 4, 33, 1, 0, 0, 0, 6, 41, 1, 0, 0, 0, 8, 52, 1, 0, 0, 0, 10,
		84, 1, 0, 0, 0, 12, 95, 1, 0, 0, 0, 14, 97, 1, 0, 0, 0, 16, 18, 3, 2, 1,
		0, 17, 19, 5, 12, 0, 0, 18, 17, 1, 0, 0, 0, 18, 19, 1, 0, 0, 0, 19, 21,
		1, 0, 0, 0, 20, 16, 1, 0, 0, 0, 21, 24, 1, 0, 0, 0, 22, 20, 1, 0, 0, 0,
		22, 23, 1, 0, 0, 0, 23, 25, 1, 0, 0, 0, 24, 22, 1, 0, 0, 0, 25, 27, 3,
		4, 2, 0, 26, 28, 5, 12, 0, 0, 27, 26, 1, 0, 0, 0, 27, 28, 1, 0, 0, 0, 28,
		1, 1, 0, 0, 0, 29, 30, 5, 7, 0, 0, 30, 31, 7, 0, 0, 0, 31, 32, 3, 4, 2,
		0, 32, 3, 1, 0, 0, 0, 33, 38, 3, 6, 3, 0, 34, 35, 5, 6, 0, 0, 35, 37, 3,
		6, 3, 0, 36, 34, 1, 0, 0, 0, 37, 40, 1, 0, 0, 0, 38, 36, 1, 0, 0, 0, 38,
		39, 1, 0, 0, 0, 39, 5, 1, 0, 0, 0, 40, 38, 1, 0, 0, 0, 41, 46, 3, 8, 4,
		0, 42, 43, 5, 5, 0, 0, 43, 45, 3, 8, 4, 0, 44, 42, 1, 0, 0, 0, 45, 48,
		1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 7, 1, 0, 0, 0,
		48, 46, 1, 0, 0, 0, 49, 51, 3, 10, 5, 0, 50, 49, 1, 0, 0, 0, 51, 54, 1,
		0, 0, 0, 52, 50, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 62, 1, 0, 0, 0, 54,
		52, 1, 0, 0, 0, 55, 63, 5, 3, 0, 0, 56, 63, 5, 4, 0, 0, 57, 63, 5, 7, 0,
		0, 58, 59, 5, 14, 0, 0, 59, 60, 3, 4, 2, 0, 60, 61, 5, 15, 0, 0, 61, 63,
		1, 0, 0, 0, 62, 55, 1, 0, 0, 0, 62, 56, 1, 0, 0, 0, 62, 57, 1, 0, 0, 0,
		62, 58, 1, 0, 0, 0, 63, 9, 1, 0, 0, 0, 64, 70, 5, 16, 0, 0, 65, 71, 3,
		12, 6, 0, 66, 67, 5, 16, 0, 0, 67, 68, 3, 12, 6, 0, 68, 69, 5, 17, 0, 0,
		69, 71, 1, 0, 0, 0, 70, 65, 1, 0, 0, 0, 70, 66, 1, 0, 0, 0, 71, 72, 1,
		0, 0, 0, 72, 73, 5, 17, 0, 0, 73, 85, 1, 0, 0, 0, 74, 80, 5, 18, 0, 0,
		75, 81, 3, 12, 6, 0, 76, 77, 5, 18, 0, 0, 77, 78, 3, 12, 6, 0, 78, 79,
		5, 19, 0, 0, 79, 81, 1, 0, 0, 0, 80, 75, 1, 0, 0, 0, 80, 76, 1, 0, 0, 0,
		81, 82, 1, 0, 0, 0, 82, 83, 5, 19, 0, 0, 83, 85, 1, 0, 0, 0, 84, 64, 1,
		0, 0, 0, 84, 74, 1, 0, 0, 0, 85, 11, 1, 0, 0, 0, 86, 96, 5, 11, 0, 0, 87,
		92, 3, 14, 7, 0, 88, 89, 5, 13, 0, 0, 89, 91, 3, 14, 7, 0, 90, 88, 1, 0,
		0, 0, 91, 94, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 96,
		1, 0, 0, 0, 94, 92, 1, 0, 0, 0, 95, 86, 1, 0, 0, 0, 95, 87, 1, 0, 0, 0,
		96, 13, 1, 0, 0, 0, 97, 98, 7, 1, 0, 0, 98, 15, 1, 0, 0, 0, 12, 18, 22,
		27, 38, 46, 52, 62, 70, 80, 84, 92, 95,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// HMLParserInit initializes any static state used to implement HMLParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewHMLParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func HMLParserInit() {
	staticData := &HMLParserStaticData
	staticData.once.Do(hmlParserInit)
}

// NewHMLParser produces a new parser instance for the optional input antlr.TokenStream.
func NewHMLParser(input antlr.TokenStream) *HMLParser {
	HMLParserInit()
	this := new(HMLParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &HMLParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "HML.g4"

	return this
}

// HMLParser tokens.
const (
	HMLParserEOF      = antlr.TokenEOF
	HMLParserMIN      = 1
	HMLParserMAX      = 2
	HMLParserTT       = 3
	HMLParserFF       = 4
	HMLParserAND      = 5
	HMLParserOR       = 6
	HMLParserNAME     = 7
	HMLParserLABEL    = 8
	HMLParserCOLABEL  = 9
	HMLParserSTRING   = 10
	HMLParserANY      = 11
	HMLParserSEMI     = 12
	HMLParserCOMMA    = 13
	HMLParserLPAREN   = 14
	HMLParserRPAREN   = 15
	HMLParserLANGLE   = 16
	HMLParserRANGLE   = 17
	HMLParserLBRACKET = 18
	HMLParserRBRACKET = 19
	HMLParserCOMMENT  = 20
	HMLParserSPACE    = 21
	HMLParserOTHER    = 22
)

// HMLParser rules.
const (
	HMLParserRULE_query       = 0
	HMLParserRULE_definition  = 1
	HMLParserRULE_disjunction = 2
	HMLParserRULE_conjunction = 3
	HMLParserRULE_modal       = 4
	HMLParserRULE_modality    = 5
	HMLParserRULE_actions     = 6
	HMLParserRULE_act         = 7
)

// IQueryContext is an interface to support dynamic dispatch.
type IQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Disjunction() IDisjunctionContext
	AllDefinition() []IDefinitionContext
	Definition(i int) IDefinitionContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsQueryContext differentiates from other interfaces.
	IsQueryContext()
}

type QueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQueryContext() *QueryContext {
	var p = new(QueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_query
	return p
}

func InitEmptyQueryContext(p *QueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_query
}

func (*QueryContext) IsQueryContext() {}

func NewQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QueryContext {
	var p = new(QueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_query

	return p
}

func (s *QueryContext) GetParser() antlr.Parser { return s.parser }

func (s *QueryContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *QueryContext) AllDefinition() []IDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefinitionContext); ok {
			len++
		}
	}

	tst := make([]IDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefinitionContext); ok {
			tst[i] = t.(IDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *QueryContext) Definition(i int) IDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefinitionContext)
}

func (s *QueryContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(HMLParserSEMI)
}

func (s *QueryContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserSEMI, i)
}

func (s *QueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Query() (localctx IQueryContext) {
	localctx = NewQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, HMLParserRULE_query)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(22)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 1, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(16)
				p.Definition()
			}
			p.SetState(18)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == HMLParserSEMI {
				{
					p.SetState(17)
					p.Match(HMLParserSEMI)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		p.SetState(24)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 1, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	{
		p.SetState(25)
		p.Disjunction()
	}
	p.SetState(27)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == HMLParserSEMI {
		{
			p.SetState(26)
			p.Match(HMLParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	MIN() antlr.TerminalNode
	MAX() antlr.TerminalNode

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(HMLParserNAME, 0)
}

func (s *DefinitionContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *DefinitionContext) MIN() antlr.TerminalNode {
	return s.GetToken(HMLParserMIN, 0)
}

func (s *DefinitionContext) MAX() antlr.TerminalNode {
	return s.GetToken(HMLParserMAX, 0)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, HMLParserRULE_definition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(29)
		p.Match(HMLParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(30)
		_la = p.GetTokenStream().LA(1)

		if !(_la == HMLParserMIN || _la == HMLParserMAX) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(31)
		p.Disjunction()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConjunctionContext)
}

func (s *DisjunctionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(HMLParserOR)
}

func (s *DisjunctionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserOR, i)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, HMLParserRULE_disjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(33)
		p.Conjunction()
	}
	p.SetState(38)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == HMLParserOR {
		{
			p.SetState(34)
			p.Match(HMLParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(35)
			p.Conjunction()
		}

		p.SetState(40)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllModal() []IModalContext
	Modal(i int) IModalContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllModal() []IModalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModalContext); ok {
			len++
		}
	}

	tst := make([]IModalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModalContext); ok {
			tst[i] = t.(IModalContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Modal(i int) IModalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(HMLParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, HMLParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(41)
		p.Modal()
	}
	p.SetState(46)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == HMLParserAND {
		{
			p.SetState(42)
			p.Match(HMLParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(43)
			p.Modal()
		}

		p.SetState(48)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IModalContext is an interface to support dynamic dispatch.
type IModalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TT() antlr.TerminalNode
	FF() antlr.TerminalNode
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	RPAREN() antlr.TerminalNode
	AllModality() []IModalityContext
	Modality(i int) IModalityContext

	// IsModalContext differentiates from other interfaces.
	IsModalContext()
}

type ModalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModalContext() *ModalContext {
	var p = new(ModalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_modal
	return p
}

func InitEmptyModalContext(p *ModalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_modal
}

func (*ModalContext) IsModalContext() {}

func NewModalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalContext {
	var p = new(ModalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_modal

	return p
}

func (s *ModalContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalContext) TT() antlr.TerminalNode {
	return s.GetToken(HMLParserTT, 0)
}

func (s *ModalContext) FF() antlr.TerminalNode {
	return s.GetToken(HMLParserFF, 0)
}

func (s *ModalContext) NAME() antlr.TerminalNode {
	return s.GetToken(HMLParserNAME, 0)
}

func (s *ModalContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(HMLParserLPAREN, 0)
}

func (s *ModalContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ModalContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(HMLParserRPAREN, 0)
}

func (s *ModalContext) AllModality() []IModalityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModalityContext); ok {
			len++
		}
	}

	tst := make([]IModalityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModalityContext); ok {
			tst[i] = t.(IModalityContext)
			i++
		}
	}

	return tst
}

func (s *ModalContext) Modality(i int) IModalityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityContext)
}

func (s *ModalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Modal() (localctx IModalContext) {
	localctx = NewModalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, HMLParserRULE_modal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(52)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == HMLParserLANGLE || _la == HMLParserLBRACKET {
		{
			p.SetState(49)
			p.Modality()
		}

		p.SetState(54)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case HMLParserTT:
		{
			p.SetState(55)
			p.Match(HMLParserTT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case HMLParserFF:
		{
			p.SetState(56)
			p.Match(HMLParserFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case HMLParserNAME:
		{
			p.SetState(57)
			p.Match(HMLParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case HMLParserLPAREN:
		{
			p.SetState(58)
			p.Match(HMLParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)
			p.Disjunction()
		}
		{
			p.SetState(60)
			p.Match(HMLParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IModalityContext is an interface to support dynamic dispatch.
type IModalityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLANGLE() []antlr.TerminalNode
	LANGLE(i int) antlr.TerminalNode
	AllRANGLE() []antlr.TerminalNode
	RANGLE(i int) antlr.TerminalNode
	Actions() IActionsContext
	AllLBRACKET() []antlr.TerminalNode
	LBRACKET(i int) antlr.TerminalNode
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode

	// IsModalityContext differentiates from other interfaces.
	IsModalityContext()
}

type ModalityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModalityContext() *ModalityContext {
	var p = new(ModalityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_modality
	return p
}

func InitEmptyModalityContext(p *ModalityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_modality
}

func (*ModalityContext) IsModalityContext() {}

func NewModalityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityContext {
	var p = new(ModalityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_modality

	return p
}

func (s *ModalityContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityContext) AllLANGLE() []antlr.TerminalNode {
	return s.GetTokens(HMLParserLANGLE)
}

func (s *ModalityContext) LANGLE(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserLANGLE, i)
}

func (s *ModalityContext) AllRANGLE() []antlr.TerminalNode {
	return s.GetTokens(HMLParserRANGLE)
}

func (s *ModalityContext) RANGLE(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserRANGLE, i)
}

func (s *ModalityContext) Actions() IActionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionsContext)
}

func (s *ModalityContext) AllLBRACKET() []antlr.TerminalNode {
	return s.GetTokens(HMLParserLBRACKET)
}

func (s *ModalityContext) LBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserLBRACKET, i)
}

func (s *ModalityContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(HMLParserRBRACKET)
}

func (s *ModalityContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserRBRACKET, i)
}

func (s *ModalityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Modality() (localctx IModalityContext) {
	localctx = NewModalityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, HMLParserRULE_modality)
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case HMLParserLANGLE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(64)
			p.Match(HMLParserLANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(70)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case HMLParserTT, HMLParserFF, HMLParserAND, HMLParserOR, HMLParserLABEL, HMLParserCOLABEL, HMLParserSTRING, HMLParserANY:
			{
				p.SetState(65)
				p.Actions()
			}

		case HMLParserLANGLE:
			{
				p.SetState(66)
				p.Match(HMLParserLANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(67)
				p.Actions()
			}
			{
				p.SetState(68)
				p.Match(HMLParserRANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(72)
			p.Match(HMLParserRANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case HMLParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(74)
			p.Match(HMLParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case HMLParserTT, HMLParserFF, HMLParserAND, HMLParserOR, HMLParserLABEL, HMLParserCOLABEL, HMLParserSTRING, HMLParserANY:
			{
				p.SetState(75)
				p.Actions()
			}

		case HMLParserLBRACKET:
			{
				p.SetState(76)
				p.Match(HMLParserLBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(77)
				p.Actions()
			}
			{
				p.SetState(78)
				p.Match(HMLParserRBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(82)
			p.Match(HMLParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IActionsContext is an interface to support dynamic dispatch.
type IActionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ANY() antlr.TerminalNode
	AllAct() []IActContext
	Act(i int) IActContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsActionsContext differentiates from other interfaces.
	IsActionsContext()
}

type ActionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActionsContext() *ActionsContext {
	var p = new(ActionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_actions
	return p
}

func InitEmptyActionsContext(p *ActionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_actions
}

func (*ActionsContext) IsActionsContext() {}

func NewActionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionsContext {
	var p = new(ActionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_actions

	return p
}

func (s *ActionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionsContext) ANY() antlr.TerminalNode {
	return s.GetToken(HMLParserANY, 0)
}

func (s *ActionsContext) AllAct() []IActContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActContext); ok {
			len++
		}
	}

	tst := make([]IActContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActContext); ok {
			tst[i] = t.(IActContext)
			i++
		}
	}

	return tst
}

func (s *ActionsContext) Act(i int) IActContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActContext)
}

func (s *ActionsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(HMLParserCOMMA)
}

func (s *ActionsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(HMLParserCOMMA, i)
}

func (s *ActionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Actions() (localctx IActionsContext) {
	localctx = NewActionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, HMLParserRULE_actions)
	var _la int

	p.SetState(95)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case HMLParserANY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(86)
			p.Match(HMLParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case HMLParserTT, HMLParserFF, HMLParserAND, HMLParserOR, HMLParserLABEL, HMLParserCOLABEL, HMLParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(87)
			p.Act()
		}
		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == HMLParserCOMMA {
			{
				p.SetState(88)
				p.Match(HMLParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(89)
				p.Act()
			}

			p.SetState(94)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IActContext is an interface to support dynamic dispatch.
type IActContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	COLABEL() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TT() antlr.TerminalNode
	FF() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode

	// IsActContext differentiates from other interfaces.
	IsActContext()
}

type ActContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActContext() *ActContext {
	var p = new(ActContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_act
	return p
}

func InitEmptyActContext(p *ActContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = HMLParserRULE_act
}

func (*ActContext) IsActContext() {}

func NewActContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActContext {
	var p = new(ActContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = HMLParserRULE_act

	return p
}

func (s *ActContext) GetParser() antlr.Parser { return s.parser }

func (s *ActContext) LABEL() antlr.TerminalNode {
	return s.GetToken(HMLParserLABEL, 0)
}

func (s *ActContext) COLABEL() antlr.TerminalNode {
	return s.GetToken(HMLParserCOLABEL, 0)
}

func (s *ActContext) STRING() antlr.TerminalNode {
	return s.GetToken(HMLParserSTRING, 0)
}

func (s *ActContext) TT() antlr.TerminalNode {
	return s.GetToken(HMLParserTT, 0)
}

func (s *ActContext) FF() antlr.TerminalNode {
	return s.GetToken(HMLParserFF, 0)
}

func (s *ActContext) AND() antlr.TerminalNode {
	return s.GetToken(HMLParserAND, 0)
}

func (s *ActContext) OR() antlr.TerminalNode {
	return s.GetToken(HMLParserOR, 0)
}

func (s *ActContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *HMLParser) Act() (localctx IActContext) {
	localctx = NewActContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, HMLParserRULE_act)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(97)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1912) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
