package config

// BuiltInArguments returns the arguments of each built-in preset, by its name.
func BuiltInArguments() map[string][]string {
	arguments := map[string][]string{}
	for _, p := range builtInPresets() {
		arguments[p.name] = p.arguments
	}
	return arguments
}
