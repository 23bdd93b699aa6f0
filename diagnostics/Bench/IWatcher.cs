using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>Follows a run without touching it.</summary>
internal interface IWatcher
{
    /// <summary>The plant has moved, or the relays' drives may have.</summary>
    void Changed();

    void FrameSeen(in CanFrame frame);

    /// <summary>The firmware has finished a cycle, whose limits frame it sent at <paramref name="sentAt"/>.</summary>
    void CycleEnded(in Status status, long sentAt);
}
