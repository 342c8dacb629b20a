package org.t3op.internal.flow;

import java.util.List;
import org.t3op.internal.table.Sector;

/** The combinations of flavours that one sector's operator evolves. */
record Channel(Sector sector, List<Route> routes) {}
