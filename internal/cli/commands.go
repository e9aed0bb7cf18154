package cli

import "github.com/spf13/cobra"

// addCommands gives emend its subcommands, in the groups that its help shows.
func addCommands(root *cobra.Command) {
	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
		for _, cmd := range commands {
			cmd.GroupID = title
		}
		root.AddCommand(commands...)
	}
	group("Clean and serve",
		newCleanCommand(),
		newServeCommand(),
		newRewriteCommand(),
		newExportCommand(),
	)
	group("Keep a corpus",
		newCorpusCommand(),
		newDocumentCommand(),
		newLexiconCommand(),
		newResourceCommand(),
		newWatchCommand(),
		newRunCommand(),
		newScheduleCommand(),
	)
	group("Look into it",
		newStatsCommand(),
		newQualityCommand(),
		newTypesCommand(),
		newLookupCommand(),
		newConcordanceCommand(),
		newExpandCommand(),
		newConfusionsCommand(),
		newDetectCommand(),
		newExplainCommand(),
	)
	group("Review",
		newQueueCommand(),
		newClustersCommand(),
		newDecideCommand(),
		newUndoCommand(),
		newHistoryCommand(),
		newTruthCommand(),
		newReleaseCommand(),
	)
	group("Measure and train",
		newEvaluateCommand(),
		newTrainCommand(),
	)
	group("Operate",
		newLanguageCommand(),
		newTokenCommand(),
		newDatabaseCommand(),
		newBackupCommand(),
		newRestoreCommand(),
		newVersionCommand(),
	)
}
