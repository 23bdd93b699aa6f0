using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>Something that is done to the bench from outside.</summary>
internal abstract record Stimulus
{
    /// <summary>The vehicle repeats this request until the next.</summary>
    internal sealed record Ask(Request Request) : Stimulus;

    /// <summary>A charger that obeys the last current limit that it received.</summary>
    /// <param name="Amperes">What it would like to give.</param>
    /// <param name="MindsVoltage">It also obeys the voltage limit, if it is an inverter or an Elcon.</param>
    internal sealed record Charge(double Amperes, bool MindsVoltage = false) : Stimulus;

    /// <summary>Chooses whose frames the charger goes by.</summary>
    internal sealed record Charger(Equipment Equipment) : Stimulus;

    /// <summary>The charger takes its current limit to be this much higher than it is.</summary>
    internal sealed record Excess(double Amperes) : Stimulus;

    /// <summary>A load that obeys the discharge limit.</summary>
    internal sealed record Load(double Amperes) : Stimulus;

    /// <summary>A current that flows whenever the relays let it. 0 ends it.</summary>
    internal sealed record Force(double Amperes) : Stimulus;

    /// <summary>The time constant with which the charger and the load follow.</summary>
    internal sealed record Lag(double Seconds) : Stimulus;

    /// <summary>Sets the cells and their surroundings.</summary>
    internal sealed record Temperature(double Celsius) : Stimulus;

    /// <summary>Takes the board's supply away for a moment. The cell monitors run on.</summary>
    internal sealed record PowerCycle : Stimulus;

    /// <summary>Sets the cells' charge by their voltage at rest, with one cell ahead of the others.</summary>
    /// <param name="Cell">The index of the fullest.</param>
    /// <param name="FullestV">Its voltage.</param>
    /// <param name="OthersV">The others'.</param>
    /// <param name="Shrink">The capacity is divided by this, so that the damage voltage comes sooner.</param>
    internal sealed record Imbalance(int Cell, double FullestV, double OthersV, double Shrink = 1) : Stimulus;

    /// <summary>Divides the capacity again.</summary>
    internal sealed record ShrinkFurther(double Factor) : Stimulus;

    /// <param name="Fault">What fails.</param>
    /// <param name="ForS">How long; null for the rest of the run.</param>
    /// <param name="Flicker">Null for a steady fault.</param>
    internal sealed record Inject(Fault Fault, double? ForS = null, Flicker? Flicker = null) : Stimulus;

    /// <summary>The bench's own: one spell of an injected fault begins or ends.</summary>
    internal sealed record Spell(Inject Injection, bool Begins, long LastsUntil) : Stimulus;
}

/// <summary>A fault that comes and goes. Each spell and each gap is drawn from half to one and a half times its mean.</summary>
/// <param name="Duty">The share of the time for which it is present.</param>
/// <param name="PeriodS">The mean time from one spell's start to the next.</param>
internal sealed record Flicker(double Duty, double PeriodS);
