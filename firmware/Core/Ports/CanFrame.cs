namespace SafeBms.Core;

/// <summary>A classic CAN frame.</summary>
/// <param name="Id">Its identifier.</param>
/// <param name="Length">Of the data, up to 8.</param>
/// <param name="Data">The first data byte is the lowest.</param>
/// <param name="Extended">Whether the identifier has 29 bits.</param>
public readonly record struct CanFrame(uint Id, byte Length, ulong Data, bool Extended = false);

/// <summary>Neither call waits for the bus.</summary>
public interface ICanBus
{
    /// <summary>Takes the oldest frame that has arrived.</summary>
    bool TryReceive(out CanFrame frame);

    /// <summary>False where there is no room for it.</summary>
    bool TrySend(in CanFrame frame);
}
