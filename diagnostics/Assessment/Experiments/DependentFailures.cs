namespace SafeBms.Assessment;

/// <param name="Cause">The safety case's.</param>
/// <param name="Proper">Its runs while the equipment obeys.</param>
/// <param name="Runaway">Those with the goal's runaway.</param>
internal sealed record InjectedCause(DependentFailure Cause, Sample Proper, Sample Runaway);

/// <summary>
/// Injects each shared cause against all the mechanisms. The causes have no rate of their own, since the parts behind them
/// are rows already: the runs show whether the layers are as independent as the cut sets take them to be.
/// </summary>
internal static class DependentFailures
{
    public static InjectedCause[] Run(RunnerPool pool) => pool.Map([.. pool.Study.Case.DependentFailures.Index()], Inject);

    private static InjectedCause Inject(Runner runner, (int Index, DependentFailure Item) each)
    {
        Sample Runs(int variant) =>
            Sample.Of(runner, RunCounts.PerCause, new(Experiment.Dependent, Mode: null, Draw: 0, variant));
        return new(each.Item, Runs(2 * each.Index), Runs(2 * each.Index + 1));
    }
}
