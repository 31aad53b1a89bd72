// A React app that signs in with Foyer. Start it with `npm install && npm start`, beside `foyer serve --dev`.
import { FoyerProvider, OrganizationSwitcher, Protect, RequireSignIn, SignedIn, SignedOut, UserButton, useOrganization, useUser } from "@foyer/sdk/react";
import "@foyer/sdk/styles.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";

import { foyer } from "./foyer";
import { Team } from "./team";

function App() {
  const { user } = useUser();
  const { organization } = useOrganization();
  const page = (
    <>
      <h1>Hello, {user?.email}</h1>
      <p>You are at {location.pathname + location.search}, in {organization?.name ?? "no organization"}.</p>
      <Protect permission="invoice:create" fallback={<p>You may not create invoices.</p>}>
        <p>You may create invoices.</p>
      </Protect>
      <Protect permission="member:read"><Team key={organization?.orgId} /></Protect>
    </>
  );
  return (
    <>
      <header>
        <SignedIn><OrganizationSwitcher /><UserButton /></SignedIn>
        <SignedOut><button onClick={() => void foyer.signIn()}>Sign in</button></SignedOut>
      </header>
      <main>{!user && location.pathname === "/" ? <h1>Example app</h1> : <RequireSignIn>{page}</RequireSignIn>}</main>
    </>
  );
}

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <FoyerProvider client={foyer}><App /></FoyerProvider>
  </StrictMode>,
);
