namespace SafeBms.Core;

/// <summary>A classic CAN frame. The first data byte is the lowest byte of <paramref name="Data"/>.</summary>
internal readonly record struct CanFrame(uint Id, byte Length, ulong Data, bool Extended = false);

/// <summary>Neither call waits for the bus.</summary>
internal interface ICanBus
{
    bool TryReceive(out CanFrame frame);

    bool TrySend(in CanFrame frame);
}
