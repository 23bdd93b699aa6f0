namespace SafeBms.Tests.Support;

/// <summary>Names the requirements in <c>safety/case</c> that a class of tests verifies.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class VerifiesAttribute(params string[] requirements) : Attribute
{
    public IReadOnlyList<string> Requirements => requirements;
}
