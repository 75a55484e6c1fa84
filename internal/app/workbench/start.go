package workbench

import (
	"embed"
	"path"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/base/relation"
)

// Page is built from web/, and committed so that a build needs only Go.
//
//go:embed dist
var Page embed.FS

// Start is what the page opens with.
type Start struct {
	Model           *Document     `json:"model"`
	Examples        []Document    `json:"examples"`
	Protocols       []Document    `json:"protocols"` // the examples with data
	Relations       []relationRow `json:"relations"`
	DefaultRelation string        `json:"default_relation"`
}

// A relationRow is what the page needs of a [relation.Relation].
type relationRow struct {
	Name     string   `json:"name"`
	Title    string   `json:"title"`
	Weak     bool     `json:"weak"`
	Implies  []string `json:"implies,omitempty"`
	CAAL     string   `json:"caal,omitempty"`
	Menu     int      `json:"menu"`
	Column   float64  `json:"column"`
	Row      float64  `json:"row"`
	Game     string   `json:"game,omitempty"`
	Quotient string   `json:"quotient,omitempty"`

	IgnoringTime string `json:"ignoring_time,omitempty"`
}

// StartWith returns what the page opens with. The model may be nil.
func StartWith(model *Document) Start {
	return Start{
		Model:           model,
		Examples:        exampleDocuments(examples.Files, "."),
		Protocols:       exampleDocuments(examples.Protocols, "protocols"),
		Relations:       relationRows(),
		DefaultRelation: relation.WeakBisim,
	}
}

// exampleDocuments returns the examples in a folder that the page can open: CCS and equations.
func exampleDocuments(files embed.FS, folder string) []Document {
	var documents []Document
	entries, _ := files.ReadDir(folder) // the files are embedded, so reading cannot fail
	for _, entry := range entries {
		name := entry.Name()
		if ext := path.Ext(name); ext == ".ccs" || ext == ".tccs" || ext == ".eq" {
			content, _ := files.ReadFile(path.Join(folder, name))
			documents = append(documents, Document{Name: name, Text: string(content), Timed: ext == ".tccs"})
		}
	}
	return documents
}

func relationRows() []relationRow {
	var rows []relationRow
	for _, r := range relation.All() {
		rows = append(rows, relationRow{
			Name:     r.Name,
			Title:    r.Title,
			Weak:     r.Weak,
			Implies:  r.Implies,
			CAAL:     r.CAAL,
			Menu:     r.Page.Menu,
			Column:   r.Page.Column,
			Row:      r.Page.Row,
			Game:     r.Page.Game,
			Quotient: r.Page.Quotient,

			IgnoringTime: r.IgnoringTime,
		})
	}
	return rows
}
