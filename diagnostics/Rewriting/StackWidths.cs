using Mono.Cecil;
using Mono.Cecil.Cil;
using static Mono.Cecil.Cil.Code;

namespace SafeBms.Rewriting;

/// <summary>The widths of the integers that an instruction takes and gives. An address or a float has none, and is 0.</summary>
/// <param name="Operand">Of the last that it takes.</param>
/// <param name="Result">Of what it leaves on the stack.</param>
internal readonly record struct StackWidths(int Operand, int Result)
{
    /// <summary>IL is valid only if one pass from top to bottom can tell what is on the stack. Macros must be expanded.</summary>
    public static StackWidths[] Of(MethodBody body)
    {
        var entries = body.ExceptionHandlers.Where(handler => handler.HandlerType != ExceptionHandlerType.Finally)
            .ToDictionary(handler => handler.HandlerStart, _ => (int[])[0]);
        var (widths, stack) = (new List<StackWidths>(), new List<int>());
        foreach (var instruction in body.Instructions)
        {
            if (instruction.Previous?.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
                stack = [.. entries.GetValueOrDefault(instruction, [])];

            var taken = stack[^Math.Min(Pops(instruction), stack.Count)..];
            stack.RemoveRange(stack.Count - taken.Count, taken.Count);
            var result = ResultOf(instruction, taken);
            stack.AddRange(Enumerable.Repeat(result, Pushes(instruction)));
            widths.Add(new(taken.LastOrDefault(), result));

            var targets = instruction.Operand is Instruction one ? [one] : instruction.Operand as Instruction[];
            foreach (var target in targets ?? [])
                entries[target] = [.. stack];
        }

        return [.. widths];
    }

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.Varpop when instruction.Operand is MethodReference method =>
            instruction.OpCode.Code == Newobj ? method.Parameters.Count : Signatures.Arguments(method),
        StackBehaviour.Varpop or StackBehaviour.PopAll => int.MaxValue,

        // The others name each value that they take, as Popref_popi_popi does.
        var named => named.ToString().Count(letter => letter == '_') + 1,
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush when Signatures.ReturnsNothing((MethodReference)instruction.Operand) => 0,
        _ => 1,
    };

    private static int ResultOf(Instruction instruction, List<int> taken) => (instruction.OpCode.Code, instruction.Operand) switch
    {
        (Ceq or Cgt or Cgt_Un or Clt or Clt_Un, _) => 1,
        (Ldind_I1 or Ldind_U1 or Ldelem_I1 or Ldelem_U1 or Conv_I1 or Conv_U1, _) => 8,
        (Ldind_I2 or Ldind_U2 or Ldelem_I2 or Ldelem_U2 or Conv_I2 or Conv_U2, _) => 16,
        (Ldind_I4 or Ldind_U4 or Ldelem_I4 or Ldelem_U4 or Conv_I4 or Conv_U4 or Ldc_I4 or Sizeof, _) => 32,
        (Ldind_I8 or Ldelem_I8 or Conv_I8 or Conv_U8 or Ldc_I8, _) => 64,
        (Dup, _) => taken[0],
        (And or Or or Xor, _) when taken is [1, 1] => 1,
        (Shl or Shr or Shr_Un or Neg or Not, _) => taken[0] == 0 ? 0 : Math.Max(taken[0], 32),
        (Add or Sub or Mul or Div or Div_Un or Rem or Rem_Un or And or Or or Xor, _) =>
            taken.Contains(0) ? 0 : Math.Max(taken[0], 32),
        (Ldloc, VariableDefinition local) => Signatures.BitsOf(local.VariableType),
        (Ldarg, ParameterDefinition parameter) => Signatures.BitsOf(parameter.ParameterType),
        (Ldfld or Ldsfld, FieldReference field) => Signatures.BitsOf(Signatures.Closed(field.FieldType, field)),
        (Call or Callvirt, MethodReference method) => Signatures.BitsOf(Signatures.Closed(method.ReturnType, method)),
        (Ldobj or Ldelem_Any, TypeReference type) => Signatures.BitsOf(type),
        _ => 0,
    };
}
