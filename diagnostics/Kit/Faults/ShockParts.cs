namespace SafeBms.Kit;

/// <summary>Where the pack leaks to the chassis.</summary>
public enum LeakPole
{
    /// <summary>At battery plus.</summary>
    Positive,

    /// <summary>At battery minus.</summary>
    Negative,

    /// <summary>At both alike.</summary>
    Both,
}

/// <summary>One of the insulation monitor's inputs.</summary>
public enum InsulationInput
{
    /// <summary>Across its resistor.</summary>
    Resistor,

    /// <summary>From between that resistor and the capacitors to the chassis.</summary>
    Coupling,
}

/// <summary>One pole of the charge port.</summary>
public enum PortPole
{
    /// <summary>Plus.</summary>
    Positive,

    /// <summary>Minus.</summary>
    Negative,
}

/// <summary>One of the circuits that sense whether the charge port is live.</summary>
public enum PortCircuit
{
    /// <summary>High while plus is live.</summary>
    PositiveA,

    /// <summary>Low while plus is live.</summary>
    PositiveB,

    /// <summary>High while minus is live.</summary>
    NegativeA,

    /// <summary>Low while minus is live.</summary>
    NegativeB,
}

/// <summary>One of the contacts that sense a charging plug.</summary>
public enum PlugContact
{
    /// <summary>High while a plug is in.</summary>
    A,

    /// <summary>Low while a plug is in.</summary>
    B,
}

/// <summary>One of the contacts in the interlock loop.</summary>
public enum InterlockContact
{
    /// <summary>That of the link's connector.</summary>
    Connector,

    /// <summary>That of the service plug.</summary>
    ServicePlug,
}
