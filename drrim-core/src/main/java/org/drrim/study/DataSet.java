package org.drrim.study;

import java.util.List;
import org.drrim.format.source.Digests;
import org.drrim.format.source.Source.Input;
import org.drrim.table.Tables;

/**
 * The study's data, with those that some of its cases lay over them.
 *
 * @param remark what a message adds where only these data cause it; empty for the study's own
 * @param inputs the files in the order of merging
 * @param instructions what the entries say of how their files are read
 */
record DataSet(String remark, Tables tables, List<Input> inputs, List<String> instructions) {
  /** A digest of the files, with all that decides how they merge. */
  String digest() {
    StringBuilder all = new StringBuilder();
    for (Input input : inputs) {
      all.append(input.source()).append(' ').append(input.key());
      all.append(' ').append(input.digest()).append('\n');
    }
    instructions.forEach(entry -> all.append(entry).append('\n'));
    return Digests.of(all.toString());
  }
}
