/** Fully ionised stellar plasma with radiation and pairs, and its neutrino losses. Inside, it works in cgs. */
package nullcone.eos.plasma;
