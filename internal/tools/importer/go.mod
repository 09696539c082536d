module importer

go 1.26.0

require (
	github.com/sethvargo/go-diceware v0.6.0
	xkpass v0.0.0
)

require golang.org/x/text v0.44.0 // indirect

replace xkpass => ../../..
