using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace SafeBms.Assessment.Runs;

/// <summary>
/// Spreads work over threads, each with a <see cref="Runner"/> of its own. Results keep the order of their items.
/// </summary>
internal sealed class RunnerPool(CampaignSetup setup, int threads, CancellationToken cancellation, IRunStore? store = null)
{
    private readonly ConcurrentBag<Runner> _idle = [];

    public CampaignSetup Setup => setup;

    public long Runs => _idle.Sum(runner => runner.Runs);

    public long ReusedRuns => _idle.Sum(runner => runner.ReusedRuns);

    public double SimulatedS => Micros.ToSeconds(_idle.Sum(runner => runner.SimulatedMicros));

    public IEnumerable<string> Crashes => _idle.SelectMany(runner => runner.Crashes).Distinct().Order(StringComparer.Ordinal);

    /// <summary>The same, for work that shards share. An item that belongs to another shard gives the default.</summary>
    public TResult[] MapOwned<T, TResult>(IReadOnlyList<T> items, Func<Runner, T, TResult> work, Action<double> progress) => Map(
        [.. items.Index()], (runner, each) => store?.Owns(each.Index) ?? true ? work(runner, each.Item) : default!, progress);

    /// <summary><paramref name="progress"/> is given the share that is done, from any thread.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<Runner, T, TResult> work, Action<double>? progress = null)
    {
        var results = new TResult[items.Count];
        var done = 0;
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
                () => _idle.TryTake(out var runner) ? runner : new(setup, cancellation, store),
                (index, _, runner) =>
                {
                    results[index] = work(runner, items[index]);
                    progress?.Invoke(Interlocked.Increment(ref done) / (double)items.Count);
                    return runner;
                },
                _idle.Add);
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        return results;
    }
}
