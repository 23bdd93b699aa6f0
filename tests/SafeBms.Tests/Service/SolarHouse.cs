using SafeBms.Tests.Support;
using static SafeBms.Tests.Service.ServiceLife;

namespace SafeBms.Tests.Service;

/// <summary>
/// A house at about 50° north, with 4 kW of solar panels and its store in an unheated shed. Every figure is assumed. The grid
/// takes over what the store cannot. While the grid is cut, the inverter's standby draw obeys no limit.
/// </summary>
internal sealed class SolarHouse(ServiceLife life, ulong seed)
{
    private const double SlotS = 60, PeakA = 75, StandbyA = 0.8, CutsPerDay = 1 / 20.0, FrostsPerWinterDay = 1 / 15.0;

    // The share of the daylight in which the sun comes through, on the dullest day.
    private const double MinClear = 0.05;

    // After this long without current the cells have relaxed, and time may be skipped.
    private const double RelaxedS = 1800;

    private Rng _rng = new Rng(seed).For("weather");
    private double _restedS, _weatherK, _frostUntilDay, _applianceA;

    public int GridCuts { get; private set; }

    public double ColdestC { get; private set; } = double.MaxValue;

    /// <param name="day">Of the year, from 0.</param>
    /// <param name="cut">The grid is cut on this night, whatever chance says.</param>
    /// <param name="overcast">The same for the sky.</param>
    public void Live(int day, bool cut = false, bool overcast = false)
    {
        var summer = -Math.Cos(2 * Math.PI * (day + 10) / 365);
        _weatherK = 0.7 * _weatherK + _rng.Between(-3, 3);
        if (summer < -0.6 && _rng.Fraction() < FrostsPerWinterDay)
            _frostUntilDay = day + _rng.Between(1, 5);
        var ambientC = day < _frostUntilDay ? _rng.Between(-9, -2) : 15 + 10 * summer + _weatherK;
        var (dayH, clear) = (12 + 4 * summer, Math.Clamp(_rng.Between(-0.1, 0.9) + 0.25 * summer, MinClear, 1));
        clear = overcast ? MinClear : clear;
        var cutFromH = cut ? 0 : _rng.Fraction() < CutsPerDay ? _rng.Between(0, 16) : double.MaxValue;
        var cutToH = cutFromH + (cut ? 8 : _rng.Between(0.1, 8));
        life.Cells.SetAmbient(ambientC);
        life.Age(DayS);

        var (start, wasCut) = (life.Seconds, false);
        for (var hour = 0.0; hour < 24; hour = (life.Seconds - start) / HourS)
        {
            var sun = Math.Cos(Math.PI * Math.Clamp((hour - 12) / dayH, -0.5, 0.5));
            var sunA = Math.Round(PeakA * (0.7 + 0.3 * summer) * sun * (_rng.Fraction() < clear ? 1 : 0.15), 1);
            var isCut = hour >= cutFromH && hour < cutToH;
            if (isCut && !wasCut)
                (GridCuts, _) = (GridCuts + 1, life.Bench.Do(new Stimulus.PowerCycle()));
            wasCut = isCut;
            Pass(sunA, LoadA(hour), isCut, ambientC);
        }

        ColdestC = Math.Min(ColdestC, life.Cells.Celsius.Coldest);
    }

    private double LoadA(double hour)
    {
        _applianceA = _rng.Fraction() < 0.3 ? 0 : _applianceA;
        _applianceA = hour > 6 && _rng.Fraction() < 0.01 ? _rng.Between(20, 90) : _applianceA;
        return _applianceA + (hour is > 17 and < 23 ? 7 : 3) * _rng.Between(0.7, 1.3);
    }

    private void Pass(double sunA, double loadA, bool isCut, double ambientC)
    {
        var (bench, limits) = (life.Bench, life.Bench.Status.Limits);
        var isIdle = (sunA > loadA ? limits.Charge : limits.Discharge).Value == 0;
        var standby = isCut && sunA < StandbyA && isIdle;
        if (isIdle && !isCut && _restedS > RelaxedS && bench.Status.State == RelayState.Closed
            && Math.Abs(life.Cells.Celsius.Coldest - ambientC) < 2)
        {
            life.Skip(SlotS);
            return;
        }

        bench.Do(new Stimulus.Charge(sunA, ObeysVoltageLimit: true) { HoldsLink = true }).Do(new Stimulus.Load(loadA))
            .Do(new Stimulus.Force(standby ? -StandbyA : 0));
        life.Run(SlotS);
        _restedS = Math.Abs(life.Cells.Amperes) < 0.05 ? _restedS + SlotS : 0;
    }
}
