namespace SafeBms.Fmeda;

/// <summary>The FMEDA of one safety goal.</summary>
internal sealed record GoalTable(string Id, Asil Asil, IReadOnlyList<FailureModeRow> Rows, IReadOnlyList<CutSet> CutSets);
