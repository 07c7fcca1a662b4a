package org.drrim.maven;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.ExportFormat;
import org.drrim.StudyProject;

/**
 * Writes each study's merged tables as CSV files and as one workbook, with a study file that reads
 * them back to the same results, and each case's day-ahead linear program as MPS.
 */
@Mojo(name = "export", threadSafe = true)
public final class ExportMojo extends ProjectMojo {
  /**
   * What to write: any of <code>csv</code>, <code>xlsx</code> and <code>mps</code>, with commas.
   */
  @Parameter(property = "drrim.format", defaultValue = "csv,xlsx,mps")
  private String format;

  /** The folder that gets a folder of exported files for each study. */
  @Parameter(
      property = "drrim.exportDirectory",
      defaultValue = "${project.build.directory}/drrim-export")
  private String exportDirectory;

  @Override
  void run(StudyProject studyProject) throws MojoFailureException {
    report(studyProject.export(path(exportDirectory), formats(format)));
  }

  static Set<ExportFormat> formats(String names) throws MojoFailureException {
    Set<ExportFormat> formats = EnumSet.noneOf(ExportFormat.class);
    for (String name : names.split(",", -1)) {
      try {
        formats.add(ExportFormat.valueOf(name.strip().toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException unknown) {
        throw new MojoFailureException(
            "drrim.format has \"" + name.strip() + "\"; the formats are csv, xlsx and mps");
      }
    }
    return formats;
  }
}
