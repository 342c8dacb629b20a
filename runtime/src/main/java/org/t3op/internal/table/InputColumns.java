package org.t3op.internal.table;

import java.util.Arrays;
import java.util.List;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;

/**
 * The columns of a folded table, of folded curves or of a fit's inputs. See docs/format.md.
 *
 * @param flavours the number of flavours that are active at the input's scale
 * @param functions those whose unknowns are the columns, in this order
 */
public record InputColumns(Mesh mesh, int flavours, List<Correlator> functions) {
  private static final double ROUNDING = 1e-12;

  /** From the metadata alone. */
  public static InputColumns read(CheckedFile file) {
    return new InputColumns(
        FoldedFormat.readMesh(file),
        file.attribute("input_flavours", text -> FlavourCount.check(Integer.parseInt(text))),
        file.attribute("functions", InputColumns::parseFunctions));
  }

  private static List<Correlator> parseFunctions(String text) {
    return GridFormat.split(text)
        .map(label -> Correlator.labelled(label).filter(Layout.FUNCTIONS::contains))
        .map(function -> function.orElseThrow(IllegalArgumentException::new))
        .distinct()
        .toList();
  }

  /** For each column, its place in a vector of node values. */
  public int[] places() {
    return Folded.columns(mesh, functions);
  }

  /** Java and Python work the nodes out from the grid, but other programs read them. */
  public void requireListedIn(CheckedFile file) {
    List<Unknown> unknowns = Arrays.stream(places()).mapToObj(mesh.unknowns()::get).toList();
    String[] names = file.strings("nodes/function");
    double[] x1 = file.doubles("nodes/x1");
    double[] x2 = file.doubles("nodes/x2");
    int count = unknowns.size();
    boolean right = names.length == count && x1.length == count && x2.length == count;
    for (int j = 0; right && j < count; j++) {
      Unknown unknown = unknowns.get(j);
      right =
          names[j].equals(unknown.function().label())
              && Math.hypot(x1[j] - unknown.node().x1(), x2[j] - unknown.node().x2()) < ROUNDING;
    }
    if (!right) {
      throw file.damaged("its nodes are not those of its grid and its functions");
    }
  }
}
