namespace XsdTwin.Values
{
    /// <summary>Makes something for the struct that a simple type's values are, without reflection.</summary>
    internal interface IStructVisitor
    {
        object Visit<T>() where T : struct;
    }
}
