package saml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
)

// The bounds of any XML that is taken. AD FS's metadata, the largest in use, has about 80 KiB.
const (
	maxBytes = 512 << 10
	maxDepth = 32
	maxNodes = 20_000
)

// newDecoder is for text that is in UTF-8 by now, whatever its declaration says.
func newDecoder(document []byte) *xml.Decoder {
	d := xml.NewDecoder(bytes.NewReader(document))
	d.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil }
	return d
}

// survey gives the root of a document that is within the bounds. It builds no tree, so a document beyond them costs little. Its
// error is a phrase that completes a sentence about the document.
func survey(document []byte) (root xml.StartElement, err error) {
	if len(document) > maxBytes {
		return root, fmt.Errorf("it has more than %d KiB", maxBytes>>10)
	}
	for d, depth, nodes := newDecoder(document), 0, 0; ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) && nodes > 0 {
			return root, nil
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return root, fmt.Errorf("it is not well-formed XML at line %d, and may be cut short", syntax.Line)
		} else if err != nil {
			return root, errors.New("it is not XML")
		}
		switch token := token.(type) {
		case xml.Directive:
			return root, errors.New("it has a DOCTYPE, as a web page does")
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if nodes == 0 {
				root = token.Copy()
			}
			if depth, nodes = depth+1, nodes+1+len(token.Attr); depth > maxDepth {
				return root, fmt.Errorf("its elements are nested more than %d deep", maxDepth)
			} else if nodes > maxNodes {
				return root, fmt.Errorf("it has more than %d elements and attributes", maxNodes)
			}
		}
	}
}
