namespace SafeBms.Core;

/// <summary>One bit for each of up to 192 cells.</summary>
internal readonly record struct CellSet(ulong Low, ulong Middle, ulong High)
{
    public bool Any => (Low | Middle | High) != 0;

    public int Count => Ones(Low) + Ones(Middle) + Ones(High);

    public bool Has(int cell) => ((cell < 64 ? Low : cell < 128 ? Middle : High) >> cell % 64 & 1) != 0;

    public CellSet With(int cell) =>
        cell < 64 ? this with { Low = Low | 1UL << cell }
        : cell < 128 ? this with { Middle = Middle | 1UL << cell % 64 }
        : this with { High = High | 1UL << cell % 64 };

    public CellSet Without(int cell) =>
        cell < 64 ? this with { Low = Low & ~(1UL << cell) }
        : cell < 128 ? this with { Middle = Middle & ~(1UL << cell % 64) }
        : this with { High = High & ~(1UL << cell % 64) };

    /// <summary>Those whose index is even (0) or odd (1). No two of them are neighbours.</summary>
    public CellSet EveryOther(int first)
    {
        var mask = 0x5555_5555_5555_5555UL << first;
        return new(Low & mask, Middle & mask, High & mask);
    }

    public bool HasNeighbourOf(int cell) => (cell > 0 && Has(cell - 1)) || (cell < 191 && Has(cell + 1));

    private static int Ones(ulong bits)
    {
        var count = 0;
        for (; bits != 0; bits &= bits - 1)
            count++;
        return count;
    }
}
