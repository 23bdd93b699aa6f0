using System.Runtime.InteropServices;

namespace SafeBms.Bench.Chips.Adbms6830;

/// <summary>
/// The registers and commands of the ADBMS6830s. Only the commands that are listed here do anything. The filters pass each result
/// on as it is. PWM, the comparators' flags, the die's temperature and the monitor path's continuous mode are left out.
/// </summary>
internal sealed class MonitorIcs(
    PackProfile profile,
    CellMap map,
    CellAdcs adcs,
    BleedPaths bleed,
    Transducers transducers,
    ActiveFaults faults,
    Region state)
{
    public const ulong AllOnes = 0xFFFF_FFFF_FFFF;

    private const int WRCFGA = 0x001, RDCFGA = 0x002, WRCFGB = 0x024, RDCFGB = 0x026, RDSTATC = 0x032, RSTCC = 0x02E;
    private const int CLRCELL = 0x711, CLRAUX = 0x712, CLRSPIN = 0x716, CLRFLAG = 0x717;
    private const int ADCV = 0x260, ADCVOptions = 0x197, RD = 0x100, ADSV = 0x168, ADSVOptions = 0x093, ADAX = 0x410;
    private const int ADAX2 = 0x400, Gpios = 10, CONT = 0x080, SNAP = 0x02D, UNSNAP = 0x02F, MUTE = 0x028, UNMUTE = 0x029;
    private const int RDSID = 0x02C, RDSTATD = 0x033, RDSTATE = 0x034;

    // These are only counted.
    private const int CLRFC = 0x714, CLOVUV = 0x715, WRPWMA = 0x020, WRPWMB = 0x021;

    // Register contents as 48-bit numbers, with byte 0 lowest.
    private const ulong ResetCfgA = 0x0003_FF00_0001, ResetCfgB = 0x0000_007F_F800, NoData = 0x8000_8000_8000;
    private const ulong SerialId = 0x03 << 9;
    private const ulong REFON = 1UL << 7, GPO10 = 1UL << 33;
    private const ushort ResetFlags = 0xDBFF, OSCCHK = 0x0100, Undervoltage = 0x0050, Overvoltage = 0xC0A0;
    private const ushort CMED = 0x0004, SMED = 0x0001, THSD = 0x0400;

    // The slowest that the sources give.
    private const long MeasureTime = 1_100, MonitorTime = 9_100, AuxiliaryTime = 18_000, ReferenceTime = 4_500;

    // Four banks of six groups of three words: the two paths' results, and the two auxiliary ADCs'.
    private const int Banks = 4, AuxiliaryBank = 2, Words = 18;
    private const double DividerSupplyV = 3, DigitalSupplyV = 3, AnalogSupplyV = 5;

    // Status groups A and B start with the supplies. The first auxiliary ADC measures them, so they lie in that bank.
    private const int SupplyWord = 12, DigitalSupplyWord = 15;

    private static readonly int[][] ResultReads =
    [
        [0x004, 0x006, 0x008, 0x00A, 0x009, 0x00B],
        [0x003, 0x005, 0x007, 0x00D, 0x00E, 0x00F],
        [0x019, 0x01A, 0x01B, 0x01F, 0x030, 0x031],
        [0x01C, 0x01D, 0x01E, 0x025],

        // The first bank again, averaged and filtered.
        [0x044, 0x046, 0x048, 0x04A, 0x049, 0x04B],
        [0x012, 0x013, 0x014, 0x015, 0x016, 0x017],
    ];

    /// <summary>By command code: the first word that it reads, or -1.</summary>
    private static readonly int[] FirstWord = [.. Enumerable.Range(0, 0x4C).Select(code => ResultReads
        .Select((codes, row) => Array.IndexOf(codes, code) is >= 0 and var group
            ? (row < Banks ? row * Words : 0) + 3 * group
            : -1)
        .Max())];

    private readonly int _thermistorsPerIc = profile.ThermistorsPerIc;
    private readonly Slots<Ic> _ics = state.TakeMany<Ic>(profile.Ics);
    private readonly Slots<long> _readyAt = state.TakeMany<long>(profile.Ics * Banks);

    // One spare word lets a group be fetched as eight bytes.
    private readonly Slots<short> _results = state.TakeMany<short>(profile.Ics * Banks * Words + 1);

    /// <summary>One bit for each IC that pulls GPIO10 low.</summary>
    public int Gpio10Low
    {
        get
        {
            var (low, ic) = (0, 0);
            foreach (ref var registers in _ics.Span)
                low |= ((registers.CfgA & GPO10) == 0 ? 1 : 0) << ic++;
            return low;
        }
    }

    public static bool IsRead(int code) =>
        code is RDCFGA or RDCFGB or RDSID or (>= RDSTATC and <= RDSTATE) || (code < FirstWord.Length && FirstWord[code] >= 0);

    /// <summary>Whether this command converts the cells on the measuring path.</summary>
    public static bool IsSample(int code) => (code & ~ADCVOptions) == ADCV;

    public static bool IsWrite(int code) => code is WRCFGA or WRCFGB or CLRFLAG or CLOVUV or WRPWMA or WRPWMB;

    /// <summary>As after power-up or sleep.</summary>
    public void Reset(int ic, long now)
    {
        SetSwitches(ic, ResetCfgB, now);
        _ics[ic] = new() { CfgA = ResetCfgA, CfgB = ResetCfgB, Flags = ResetFlags, ReferenceAt = Micros.Never };
        _readyAt.Span.Slice(ic * Banks, Banks).Fill(Micros.Never);
        _results.Span.Slice(ic * Banks * Words, Banks * Words).Fill(-1);
    }

    /// <summary>Gives the nearest ICs' answers: six bytes of data, and above them the command counter.</summary>
    public void Read(int code, long now, Span<ulong> answers)
    {
        var ics = _ics.Span;
        if (code >= FirstWord.Length || FirstWord[code] < 0)
        {
            for (var ic = 0; ic < answers.Length; ic++)
                answers[ic] = ReadRegisters(ic, code) | (ulong)ics[ic].Counter << 48;
            return;
        }

        var word = FirstWord[code];
        if (word < Words && ics[0].Converts && now >= _readyAt[0] && !ics[0].IsSnapped)
            Convert(SensePath.Measure, TestLoad.None, answers.Length, now, time: 0);

        var readyAt = _readyAt.Span[(word / Words)..];
        var results = MemoryMarshal.AsBytes(_results.Span[word..]);
        for (var ic = 0; ic < answers.Length; ic++)
        {
            var group = BitConverter.ToUInt64(results.Slice(ic * Banks * Words * sizeof(short), sizeof(ulong))) & AllOnes;
            answers[ic] = (now >= readyAt[ic * Banks] ? group : NoData) | (ulong)ics[ic].Counter << 48;
        }
    }

    public void Write(int ic, int code, ulong data, long now)
    {
        ref var registers = ref _ics[ic];
        registers.Flags |= Raised(ic);
        if (code == WRCFGA)
        {
            registers.CfgA = data;
            registers.ReferenceAt = (data & REFON) == 0 ? Micros.Never : Math.Min(registers.ReferenceAt, now + ReferenceTime);
        }
        else if (code == WRCFGB)
        {
            registers.CfgB = data;
            SetSwitches(ic, registers.IsMuted ? 0 : data, now);
        }
        else if (code == CLRFLAG)
        {
            registers.Flags &= (ushort)~(data >> 32);
        }

        Count(ref registers, ic);
    }

    /// <summary>A command without data, which the first <paramref name="reached"/> ICs receive.</summary>
    public void Execute(int code, int reached, long now)
    {
        if (IsSample(code))
        {
            var both = (code & RD) != 0;
            Convert(SensePath.Measure, TestLoad.None, reached, now, both ? MonitorTime : MeasureTime);
            if (both)
                Convert(SensePath.Monitor, TestLoad.None, reached, now, MonitorTime);
        }
        else if ((code & ~ADSVOptions) == ADSV)
        {
            Convert(SensePath.Monitor, (TestLoad)(code & 3), reached, now, MonitorTime);
        }
        else if (code is not (ADAX or (>= ADAX2 and <= ADAX2 + Gpios) or CLRCELL or CLRSPIN or CLRAUX or RSTCC
            or CLRFC or SNAP or UNSNAP or MUTE or UNMUTE))
        {
            return;
        }

        var ics = _ics.Span[..reached];
        for (var ic = 0; ic < ics.Length; ic++)
            Count(ref ics[ic], ic);

        if (code is CLRCELL or CLRSPIN or CLRAUX)
            Clear(reached, code);
        else if (code is ADAX or ADAX2)
            ConvertThermistors(reached, adc: code == ADAX ? 0 : 1, 0, _thermistorsPerIc, now);
        else if (code is > ADAX2 and <= ADAX2 + Gpios)
            ConvertThermistors(reached, adc: 1, code - ADAX2 - 1, Math.Min(code - ADAX2, _thermistorsPerIc), now);
        else
            SetModes(ics, code, now);
    }

    private void SetModes(Span<Ic> ics, int code, long now)
    {
        for (var ic = 0; ic < ics.Length; ic++)
        {
            if (IsSample(code))
                SetContinuous(ref ics[ic], (code & CONT) != 0, now);
            else if (code == RSTCC)
                ics[ic].Counter = 0;
            else if (code is SNAP or UNSNAP)
                ics[ic].IsSnapped = code == SNAP;
            else if (code is MUTE or UNMUTE)
                SetSwitches(ic, (ics[ic].IsMuted = code == MUTE) ? 0 : ics[ic].CfgB, now);
        }
    }

    private static void SetContinuous(ref Ic registers, bool converts, long now)
    {
        registers.Converts = converts;
        registers.ReferenceAt = converts ? Math.Min(registers.ReferenceAt, now + ReferenceTime) : registers.ReferenceAt;
    }

    private void SetSwitches(int ic, ulong cfgB, long now)
    {
        var cells = map.CellsOf(ic);
        bleed.Set(cells.First, cells.End, (int)(cfgB >> 32) >> map.InputOf(cells.First), now);
    }

    private void Clear(int reached, int code)
    {
        var (first, last) = code == CLRCELL ? (0, 0) : code == CLRSPIN ? (1, 1) : (AuxiliaryBank, AuxiliaryBank + 1);
        var readyAt = _readyAt.Span;
        for (var ic = 0; ic < reached; ic++)
        {
            if (!faults.Has(MonitorFaults.Frozen, ic))
                readyAt[ic * Banks + first] = readyAt[ic * Banks + last] = Micros.Never;
        }
    }

    private ulong ReadRegisters(int ic, int code)
    {
        ref var registers = ref _ics[ic];
        registers.Flags |= Raised(ic);
        return code switch
        {
            RDCFGA => registers.CfgA,
            RDCFGB => registers.CfgB,
            RDSID => SerialId,
            RDSTATD or RDSTATE => 0,
            _ => faults.Has(MonitorFaults.FlagsStuck, ic) ? 0 : (ulong)registers.Flags << 32,
        };
    }

    private void Convert(SensePath path, TestLoad load, int reached, long now, long time)
    {
        Span<short> codes = stackalloc short[Cells.Padded(profile.Cells)];
        adcs.Convert(path, load, codes, now);
        for (var ic = 0; ic < reached; ic++)
        {
            var cells = map.CellsOf(ic);
            if (!faults.Has(MonitorFaults.AdcDead, ic, (int)path) && TryStart(ic, (int)path, now, time, out var results))
                codes[cells.First..cells.End].CopyTo(results[map.InputOf(cells.First)..]);
        }
    }

    private void ConvertThermistors(int reached, int adc, int first, int end, long now)
    {
        var time = adc == 0 ? AuxiliaryTime : MonitorTime;
        for (var ic = 0; ic < reached; ic++)
        {
            if (faults.Has(MonitorFaults.AuxiliaryDead, ic) || !TryStart(ic, AuxiliaryBank + adc, now, time, out var results))
                continue;
            var supplyV = DividerSupplyV * faults.FactorOf(MonitorFaults.ThermistorSupply, ic)
                * faults.FactorOf(MonitorFaults.AuxiliaryGain, ic, adc);
            results[SupplyWord] = CellAdcs.Code(supplyV);
            results[DigitalSupplyWord] = CellAdcs.Code(DigitalSupplyV);
            results[DigitalSupplyWord + 1] = CellAdcs.Code(AnalogSupplyV * faults.FactorOf(MonitorFaults.Supply, ic));
            for (var input = first; input < end; input++)
                results[input] = CellAdcs.Code(supplyV * transducers.ThermistorShare(ic * _thermistorsPerIc + input));
        }
    }

    private bool TryStart(int ic, int bank, long now, long time, out Span<short> results)
    {
        results = _results.Span.Slice((ic * Banks + bank) * Words, Words);
        if (faults.Has(MonitorFaults.Frozen, ic))
            return false;

        var start = Math.Clamp(_ics[ic].ReferenceAt, now, now + ReferenceTime);
        _readyAt[ic * Banks + bank] = start
            + (faults.Has(MonitorFaults.Oscillator) ? (long)(time / faults.FactorOf(MonitorFaults.Oscillator, ic)) : time);
        return true;
    }

    private void Count(ref Ic registers, int ic)
    {
        ref var counter = ref registers.Counter;
        if (!faults.Has(MonitorFaults.CounterStuck, ic))
            counter = (byte)(counter == 63 ? 1 : counter + 1);
    }

    /// <summary>The flags whose cause is present: forced through FLAG_D, or real.</summary>
    private ushort Raised(int ic)
    {
        var forced = (int)(_ics[ic].CfgA >> 8 & 0xFF);
        var flags = ((forced & 0x03) != 0 ? OSCCHK : 0)
            | (forced & 0x0C) switch { 0x04 => Undervoltage, 0x0C => Overvoltage, _ => 0 }
            | ((forced & 0x10) != 0 ? THSD : 0)
            | ((forced & 0x20) != 0 ? 0x000A : 0)
            | ((forced & 0x40) != 0 ? CMED | SMED : 0)
            | ((forced & 0x80) != 0 ? 0x0200 : 0);

        foreach (ref readonly var fault in faults.All)
            flags |= fault.Location == ic ? RaisedBy(fault) : 0;
        return (ushort)flags;
    }

    private static int RaisedBy(in Fault fault)
    {
        if (fault.Kind == MonitorFaults.Supply && CellAdcs.IsOutOfRange(fault.Magnitude))
            return fault.Magnitude < 0 ? Undervoltage : Overvoltage;
        if (fault.Kind == MonitorFaults.Trim)
            return fault.Choice == (int)SensePath.Measure ? CMED : SMED;

        // The IC counts 52 to 71 where 61.5 is right.
        if (fault.Kind == MonitorFaults.Oscillator && Math.Abs(fault.Magnitude) > 15.5)
            return OSCCHK;
        return fault.Kind == MonitorFaults.FalseFlag ? THSD : 0;
    }

    private struct Ic
    {
        public ulong CfgA, CfgB;
        public long ReferenceAt;
        public ushort Flags;
        public byte Counter;
        public bool Converts, IsSnapped, IsMuted;
    }
}
