namespace SafeBms.Core;

/// <summary>Each has a pull-down, so a reset or a floating pin reads as low, which is off.</summary>
internal enum OutputPin : byte
{
    PositiveDrive,
    NegativeDrive,
    PrechargeDrive,
    PowerIcEnable,
}

internal enum InputPin : byte
{
    /// <summary>High while the positive and precharge coils have supply: after the protector's gate and SS1's.</summary>
    PositiveSupply,

    /// <summary>High while the negative coil has supply: after the protector's gate and SS2's.</summary>
    NegativeSupply,

    /// <summary>The low end of a coil: high while it has supply and its driver is off.</summary>
    PositiveCoil,
    NegativeCoil,
    PrechargeCoil,

    /// <summary>High while the contactor's auxiliary contact is closed.</summary>
    PositiveAuxiliary,
    NegativeAuxiliary,
}

internal enum AnalogPin : byte
{
    Current1,
    Current2,

    /// <summary>Battery plus against battery minus.</summary>
    Pack,

    /// <summary>Link plus against link minus.</summary>
    Link,

    /// <summary>Link plus against battery minus.</summary>
    PositivePole,

    /// <summary>Battery plus against link minus.</summary>
    NegativePole,
}

internal interface IDigitalPins
{
    bool Read(InputPin pin);

    void Write(OutputPin pin, bool high);
}

internal interface IAnalogPins
{
    /// <summary>The converter's count, from 0 to <see cref="AnalogScale.Full"/>.</summary>
    int Read(AnalogPin pin);
}

internal static class AnalogScale
{
    public const int Full = 4095;
}
