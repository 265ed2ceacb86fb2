package io.github.xsdtwin.csharp.data;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.naming.Packages;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.task.Task;
import java.util.ArrayList;
import java.util.List;

/** Makes the C# files of a contract's types. */
public final class CSharpEmitter {
    private CSharpEmitter() {}

    /** What a plain {@code XmlSerializer} cannot hold is reported as a warning. */
    public static List<GeneratedFile> emit(Model model, Packages packages, Diagnostics diagnostics) {
        CSharpTypes names = new CSharpTypes(model, packages);
        Task<List<GeneratedFile>> tables = Task.start(
                () -> List.of(new IndexEmitter(model, names).emit(), SchemaEmitter.emit(model, names.namespace())));
        TypeHierarchy hierarchy = new TypeHierarchy(model);
        StockTypes stock = new StockTypes(model, hierarchy);
        stock.warnOfLimits(diagnostics);
        List<GeneratedFile> files = new ArrayList<>(new ContractEmitter(model, stock, names).emit());

        model.dataTypes().stream()
                .filter(type -> !model.isExternal(type.ref()))
                .forEach(type -> files.add(new DataClassEmitter(model, hierarchy, stock, names, type).emit()));
        model.itemTypes().stream()
                .filter(type -> !model.isExternal(type.ref()))
                .forEach(type -> files.add(new ItemEmitter(model, names, type).emit()));
        model.enumTypes().stream()
                .filter(type -> !model.isExternal(type.ref()))
                .forEach(type -> files.add(new EnumEmitter(model, stock, names, type).emit()));
        model.unionTypes().stream()
                .filter(type -> !model.isExternal(type.ref()))
                .forEach(type -> files.add(new UnionEmitter(model, names, type).emit()));
        files.addAll(tables.join());
        return files;
    }
}
