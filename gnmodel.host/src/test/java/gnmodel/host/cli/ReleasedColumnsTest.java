package gnmodel.host.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script that reads CSV by position finds each column of release 1.0 in its place. */
class ReleasedColumnsTest {
    private static final String ROUTE = "route " + Run.NETWORK + " --from lyon --to milano";
    private static final String ROUTE_FACTS =
            "|model,model_version,variant,source,destination,length_km,worst_channel,";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "link ../examples/transatlantic.json|model,model_version,name,length_km,worst_channel,best_power_dbm,best_gsnr_db,"
                        + "best_q_db,channel,frequency_thz,symbol_rate_gbd,signal_dbm,ase_dbm,nli_dbm,mpi_dbm,osnr_ase_db,snr_nli_db,"
                        + "gsnr_db,gsnr_01nm_db,q_db,ber,nli_self_dbm,nli_cross_dbm,nli_multi_dbm,nli_standard_error_db,"
                        + "nli_relative_error_bound",
                ROUTE + ROUTE_FACTS
                        + "route,channel,frequency_thz,baud_rate_gbd,slot_width_ghz,signal_dbm,total_power_dbm,"
                        + "osnr_ase_db,osnr_ase_01nm_db,snr_nli_db,gsnr_db,gsnr_01nm_db,q_db,cd_ps_nm,pmd_ps,pdl_db,latency_ms,"
                        + "nli_standard_error_db",
                ROUTE + " --trace" + ROUTE_FACTS + "uid,signal_dbm,ase_dbm,nli_dbm,line_gsnr_db",
                ROUTE + " --transceiver generic" + ROUTE_FACTS
                        + "best_mode,mode,bit_rate_gbps,score_db,needed_db,margin_db"
            })
    void newColumnsComeLast(String command, String released) {
        String csv =
                Run.of((Object[]) (command + " --format csv").split(" ", -1)).result();
        assertTrue(csv.startsWith(released + ","), csv.lines().findFirst().orElse(""));
    }
}
