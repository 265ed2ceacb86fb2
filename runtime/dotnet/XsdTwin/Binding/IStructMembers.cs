#pragma warning disable 1591
namespace XsdTwin.Binding
{
    /// <summary>
    /// Sets, without a box, those of a class's own members that hold one <typeparamref name="T"/>. A
    /// <see cref="ComplexType"/> implements it once for each such struct, and numbers the members as ever.
    /// </summary>
    public interface IStructMembers<T> where T : struct
    {
        /// <summary>Gives the member a value.</summary>
        void Store(DataObject target, int member, T value);
    }
}
