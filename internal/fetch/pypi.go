package fetch

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"net/url"
	"path"
	"strings"

	"golang.org/x/net/html"
)

const (
	publicIndexHost = "pypi.org"
	publicFiles     = "https://files.pythonhosted.org/packages/"
)

// PyPI describes a wheel by its path on PyPI's file server, such as "24/61/6283…/wordfreq-3.1.1-py3-none-any.whl".
// It comes from the index that the user's pip settings name, else from that server.
func PyPI(filePath, integrity string) Archive {
	return Archive{
		Name: path.Base(filePath), URLs: []string{publicFiles + filePath}, Integrity: integrity,
		locate:      onPipIndex,
		whenRefused: "put a valid login in pip's index-url, name another index in PIP_INDEX_URL, or ",
	}
}

// onPipIndex looks the wheel up on its project's page of the user's index (PEP 503).
func onPipIndex(ctx context.Context, a Archive) (mirror, error) {
	named := pipIndex()
	index, err := url.Parse(named)
	switch {
	case named == "" || err == nil && index.Host == publicIndexHost:
		return mirror{}, nil
	case err != nil || index.Host == "":
		return mirror{}, fmt.Errorf("%w %s: pip's index-url is not the URL of a server", ErrOffline, a.Name)
	}
	var login string
	if user := index.User; user != nil {
		password, _ := user.Password()
		login, index.User = "Basic "+base64.StdEncoding.EncodeToString([]byte(user.Username()+":"+password)), nil
	}
	project, _, _ := strings.Cut(a.Name, "-")
	project = strings.NewReplacer("_", "-", ".", "-").Replace(strings.ToLower(project))
	var page bytes.Buffer
	at, err := a.receive(ctx, mirror{address: index.JoinPath(project + "/").String(), authorization: login, accept: "text/html"}, &page, nil)
	if err != nil {
		return mirror{}, err
	}
	link := linkTo(a.Name, &page, at)
	if link == nil {
		return mirror{}, fmt.Errorf("%w %s from %s: the index does not list it", ErrOffline, a.Name, index.Host)
	}
	if link.Scheme != index.Scheme || link.Host != index.Host {
		login = ""
	}
	return mirror{address: link.String(), authorization: login}, nil
}

// linkTo returns a page's first link to a file of that name, or nil.
func linkTo(name string, page *bytes.Buffer, base *url.URL) *url.URL {
	for tokens := html.NewTokenizer(page); tokens.Next() != html.ErrorToken; {
		tag := tokens.Token()
		for _, attribute := range tag.Attr {
			switch link, err := base.Parse(attribute.Val); {
			case attribute.Key != "href" || err != nil:
			case tag.Data == "base":
				base = link
			case tag.Data == "a" && path.Base(link.Path) == name:
				return link
			}
		}
	}
	return nil
}
