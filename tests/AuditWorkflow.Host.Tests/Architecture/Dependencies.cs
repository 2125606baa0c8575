using Mono.Cecil;

namespace AuditWorkflow.Host.Tests.Architecture;

/// <summary>One type's use of another, or of one of its members, such as <c>System.DateTime.get_Now</c>.</summary>
internal sealed record Use(string By, string Of);

/// <summary>Read from the compiled code, so that lambdas and async methods hide nothing.</summary>
internal static class Dependencies
{
    public static Use[] OfAssemblyWith<T>()
    {
        using var module = ModuleDefinition.ReadModule(typeof(T).Assembly.Location);
        return [.. module.GetTypes().SelectMany(type => References(type).SelectMany(Names), (type, name) => new Use(type.FullName, name))];
    }

    private static IEnumerable<MemberReference?> References(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.SelectMany(method => method.Body?.Instructions ?? []).Select(step => step.Operand as MemberReference),
    ];

    private static IEnumerable<string> Names(MemberReference? reference) => reference switch
    {
        null => [],
        GenericInstanceType generic => [generic.ElementType.FullName, .. generic.GenericArguments.SelectMany(Names)],
        GenericInstanceMethod generic => [.. Names(generic.ElementMethod), .. generic.GenericArguments.SelectMany(Names)],
        TypeSpecification wrapped => Names(wrapped.ElementType),
        TypeReference type => [type.FullName],
        _ => [$"{reference.DeclaringType.GetElementType().FullName}.{Member(reference)}", .. Names(reference.DeclaringType)],
    };

    private static string Member(MemberReference member) =>
        member is MethodReference { Name: ".ctor", HasParameters: false } ? "new()" : member.Name;
}
