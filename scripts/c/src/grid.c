#include "grid.h"

#include <math.h>
#include <string.h>

enum { MAX_PANELS = 32, MAX_NODES_AN_AXIS = 64, RINGS_A_PANEL = 4 };

static const int CORNERS[7][2] = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}, {1, 0}};

/* Each takes the angle, counted in sextants, to turn + angle, or to turn - angle if it reflects. */
static const struct {
  const char *arguments;
  bool reflects;
  size_t turn;
} SYMMETRIES[SYMMETRY_COUNT] = {
    [AT_123] = {"(x1, x2, x3)", false, 0}, [MINUS_123] = {"(-x1, -x2, -x3)", false, 3},
    [AT_321] = {"(x3, x2, x1)", true, 3},  [MINUS_321] = {"(-x3, -x2, -x1)", true, 0},
    [AT_132] = {"(x1, x3, x2)", true, 5},  [AT_213] = {"(x2, x1, x3)", true, 1}};

const char *arguments_of(Symmetry symmetry) { return SYMMETRIES[symmetry].arguments; }

/* The nodes at one radius. Node j of sextant k has the number first + k stride + j. */
typedef struct {
  double rho;
  size_t side, first, stride;
  bool has_corners;
} Ring;

static size_t node_at(const Ring *ring, size_t place) {
  return ring->first + place / ring->side % 6 * ring->stride + place % ring->side;
}

/* Places node j of each sextant at the fraction p of its side. */
static void add_nodes(Grid *grid, const Ring *ring, size_t j, double p) {
  for (size_t k = 0; k < 6; k++) {
    size_t place = k * ring->side + j, node = node_at(ring, place);
    size_t reflected = 6 * ring->side - place - (ring->has_corners ? 0 : 1);
    grid->x1[node] = ring->rho * ((1 - p) * CORNERS[k][0] + p * CORNERS[k + 1][0]);
    grid->x2[node] = ring->rho * ((1 - p) * CORNERS[k][1] + p * CORNERS[k + 1][1]);
    for (int s = 0; s < SYMMETRY_COUNT; s++) {
      size_t unturned = SYMMETRIES[s].reflects ? reflected : place;
      grid->images[s][node] = node_at(ring, unturned + SYMMETRIES[s].turn * ring->side);
    }
  }
}

static bool allocate_grid(File *file, size_t most_nodes, Grid *grid) {
  if (grid->size > most_nodes) return damaged(file, "its grid", "has too many nodes");
  grid->panel_starts = allocate(&file->pool, grid->panel_count + 1, sizeof(size_t));
  grid->x1 = allocate(&file->pool, grid->size, sizeof(double));
  grid->x2 = allocate(&file->pool, grid->size, sizeof(double));
  for (int s = 0; s < SYMMETRY_COUNT; s++) {
    grid->images[s] = allocate(&file->pool, grid->size, sizeof(size_t));
    if (!grid->images[s]) return false;
  }
  return grid->panel_starts && grid->x1 && grid->x2;
}

static double chebyshev_point(size_t i, size_t count) {
  return (1 - cos(M_PI * ((double)i + 0.5) / (double)count)) / 2;
}

static bool read_chebyshev(File *file, size_t most_nodes, Grid *grid) {
  int side_nodes;
  double crowding, edges[MAX_PANELS + 1], radial[MAX_PANELS];
  if (!get_integer(file, "grid_side_nodes", 2, MAX_NODES_AN_AXIS, &side_nodes) ||
      !get_numbers(file, "grid_crowding", &crowding, 1)) {
    return false;
  }
  size_t side = (size_t)side_nodes;
  grid->panel_count = get_numbers(file, "grid_radial_nodes", radial, MAX_PANELS);
  if (get_numbers(file, "grid_panel_edges", edges, MAX_PANELS + 1) != grid->panel_count + 1) {
    return damaged(file, "its grid", "is invalid");
  }
  for (size_t a = 0; a < grid->panel_count; a++) {
    if (radial[a] < 2 || radial[a] > MAX_NODES_AN_AXIS || edges[a] <= 0) {
      return damaged(file, "its grid", "is invalid");
    }
    grid->size += 6 * side * (size_t)radial[a];
  }
  if (!allocate_grid(file, most_nodes, grid)) return false;
  for (size_t a = 0; a < grid->panel_count; a++) {
    size_t rings = (size_t)radial[a], start = grid->panel_starts[a];
    grid->panel_starts[a + 1] = start + 6 * side * rings;
    for (size_t i = 0; i < rings; i++) {
      double rho = edges[a] * pow(edges[a + 1] / edges[a], chebyshev_point(i, rings));
      Ring ring = {.rho = rho, .side = side, .first = start + i * side, .stride = rings * side};
      for (size_t j = 0; j < side; j++) {
        double u = chebyshev_point(j, side);
        add_nodes(grid, &ring, j, (1 - crowding) * u + crowding * u * u * (3 - 2 * u));
      }
    }
  }
  return true;
}

static bool read_uniform(File *file, size_t most_nodes, Grid *grid) {
  int points, first_ring;
  if (!get_integer(file, "grid_np", 5, 20001, &points) ||
      !get_integer(file, "grid_first_ring", 1, points / 2 - 1, &first_ring)) {
    return false;
  }
  size_t steps = (size_t)points / 2, first = (size_t)first_ring;
  grid->size = 3 * (steps * (steps - 1) - first * (first - 1));
  grid->panel_count = (steps - 1 - first) / RINGS_A_PANEL + 1;
  if (!allocate_grid(file, most_nodes, grid)) return false;
  for (size_t r = first, start = 0; r < steps; start += 6 * r, r++) {
    grid->panel_starts[grid->panel_count - (steps - 1 - r) / RINGS_A_PANEL] = start + 6 * r;
    double rho = (double)r / (double)steps;
    Ring ring = {.rho = rho, .side = r, .first = start, .stride = r, .has_corners = true};
    for (size_t j = 0; j < r; j++) add_nodes(grid, &ring, j, (double)j / (double)r);
  }
  return true;
}

bool read_grid(File *file, size_t most_nodes, Grid *grid) {
  const char *kind = find_attribute(file, "grid");
  if (kind && !strcmp(kind, "chebyshev")) return read_chebyshev(file, most_nodes, grid);
  if (kind && !strcmp(kind, "uniform")) return read_uniform(file, most_nodes, grid);
  return damaged(file, "its grid", "is of an unknown kind");
}
