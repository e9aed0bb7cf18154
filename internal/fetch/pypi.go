package fetch

import "path"

const publicFiles = "https://files.pythonhosted.org/packages/"

// PyPI describes a wheel by its path on PyPI's file server, such as "24/61/6283…/wordfreq-3.1.1-py3-none-any.whl".
func PyPI(filePath, integrity string) Archive {
	return Archive{Name: path.Base(filePath), URLs: []string{publicFiles + filePath}, Integrity: integrity}
}
