/** Lays out a recorded run as a picture, which a canvas, a PNG or an SVG then paints. */
package timeslice.chart;
