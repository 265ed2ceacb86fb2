namespace Bench
{
    using global::System;
    using global::System.IO;
    using global::System.Reflection;

    /// <summary>
    /// One library, ready to read one document from its bytes and to write its value as compact UTF-8.
    /// </summary>
    internal abstract class Codec
    {
        protected Codec(byte[] document)
        {
            Document = document;
        }

        protected byte[] Document { get; }

        internal abstract object Read();

        internal abstract void Write(object value, Stream target);

        /// <summary>One of a contract's assemblies for this host, which also names the folder of the worker.</summary>
        protected static Assembly Load(string contract, string kind)
        {
            string host = new DirectoryInfo(AppContext.BaseDirectory).Name;
            return Assembly.LoadFrom(Path.Combine(contract, host, kind + "." + Path.GetFileName(contract) + ".dll"));
        }
    }
}
