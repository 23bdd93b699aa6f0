using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace SafeBms.Kit;

/// <summary>Names the requirements that a test verifies. Each becomes a category, and so stands in the results.</summary>
/// <param name="requirements">Their ids, such as <c>TSR-4</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true)]
public sealed class VerifiesAttribute(params string[] requirements) : NUnitAttribute, IApplyToTest
{
    /// <summary>Their ids.</summary>
    public IReadOnlyList<string> Requirements => requirements;

    void IApplyToTest.ApplyToTest(Test test)
    {
        foreach (var requirement in requirements)
            test.Properties.Add(PropertyNames.Category, requirement);
    }
}

/// <summary>
/// When a test fails, prints the timeline of its run and the command that replays it. The package puts this on your
/// assembly; write it yourself only in a project that turns <c>GenerateAssemblyInfo</c> off.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class, AllowMultiple = true)]
public sealed class ReplayOnFailureAttribute : Attribute, ITestAction
{
    ActionTargets ITestAction.Targets => ActionTargets.Test;

    void ITestAction.BeforeTest(ITest test) => FailureReport.Begin(test);

    void ITestAction.AfterTest(ITest test) => FailureReport.End(test);
}
