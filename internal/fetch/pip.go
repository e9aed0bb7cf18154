package fetch

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"gopkg.in/ini.v1"
)

// pipMachineFiles hold pip's settings for all users, the weakest first.
var pipMachineFiles = []string{"/Library/Application Support/pip/pip.conf", "/etc/xdg/pip/pip.conf", "/etc/pip.conf"}

// pipIndex returns the index that `pip install` would use, or "" if its settings name none.
func pipIndex() string {
	if index := os.Getenv("PIP_INDEX_URL"); index != "" {
		return index
	}
	bySection := map[string]string{}
	for _, file := range pipFiles() {
		settings, err := ini.LoadSources(ini.LoadOptions{InsensitiveKeys: true, IgnoreInlineComment: true, AllowPythonMultilineValues: true}, file)
		if err != nil {
			continue
		}
		for _, section := range settings.Sections() {
			bySection[section.Name()] = cmp.Or(section.Key("index-url").Value(), section.Key("index_url").Value(), bySection[section.Name()])
		}
	}
	return cmp.Or(bySection["install"], bySection["global"])
}

// pipFiles returns the files that pip reads, the weakest first.
func pipFiles() []string {
	named := os.Getenv("PIP_CONFIG_FILE")
	if named == os.DevNull {
		return nil
	}
	files, name := slices.Clone(pipMachineFiles), "pip.conf"
	add := func(base string, below ...string) {
		if base != "" {
			files = append(files, filepath.Join(base, filepath.Join(below...), name))
		}
	}
	if runtime.GOOS == "windows" {
		name = "pip.ini"
		add(os.Getenv("ProgramData"), "pip")
	}
	// A file that is named takes the place of the user's.
	if _, err := os.Stat(named); err != nil {
		home, _ := os.UserHomeDir()
		config, _ := os.UserConfigDir()
		add(home, ".pip")
		if runtime.GOOS == "darwin" {
			add(home, ".config", "pip")
		}
		add(config, "pip")
	}
	add(os.Getenv("VIRTUAL_ENV"))
	return append(files, named)
}
