package org.drrim.system;

import java.util.List;

/**
 * One row of the branch table, open or closed, as an outage sees it.
 *
 * @param name as users write it, such as "branch:2-3#2"
 * @param branch with the rating that holds in an outage
 * @param faults of cells that only outages read, which stop no other case
 */
public record Circuit(String name, Branch branch, boolean closed, List<String> faults)
    implements Asset {}
