/** How people sign in to the dashboard: with a token, or through an OIDC provider. */
@NullMarked
package org.freshet.gateway.session;

import org.jspecify.annotations.NullMarked;
